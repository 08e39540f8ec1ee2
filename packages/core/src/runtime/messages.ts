// Every sentence and phrase that a check can put in a finding. A plan lists them as `messages`, so that validators
// in other languages say the same. Each is a constant of its own, so that a bundle has only those that it uses.

// `{place}` is where the value stands, such as `address.lines[0]`, or else `wholeCredential`.
export const wholeCredential = "The credential";
export const required = "{place} is required.";
export const requiredNotNull = "{place} is required, so it cannot be null.";
export const requiredOrNull = "{place} is required, if only as null.";
export const notNull = "{place} cannot be null. Leave it out.";
export const mustBe = "{place} must be {form}.";
export const wrongCode = '{place} must be {form}. Use "{meant}".';
export const misspeltValue = "{place} is not an allowed value. {advice}";
export const unknownField = "{place} is not a known field. {advice}";
export const minimum = "{place} must be at least {limit}.";
export const maximum = "{place} must be at most {limit}.";
export const notEmpty = "{place} must not be empty.";
export const minLength = "{place} must have at least {limit} characters.";
export const maxLength = "{place} must have at most {limit} characters.";
export const minItems = "{place} must have at least {limit} items.";
export const maxItems = "{place} must have at most {limit} items.";
export const maxOneItem = "{place} must have at most 1 item.";
export const repeatedItem = "{place} repeats item {first}. Remove it.";
export const repeatedKey = "{place} is the same as in item {first}, but must differ.";
export const minContains = "{place} must have {limit} or more items that are {form}.";
export const maxContains = "{place} must have {limit} or fewer items that are {form}.";
export const minKeys = "{place} must have at least {limit} keys.";
export const maxKeys = "{place} must have at most {limit} keys.";
export const maxOneKey = "{place} must have at most 1 key.";
export const wrongKey = "{place} is not an allowed key. A key must be {form}.";
export const multipleOf = "{place} must be a multiple of {divisor}.";
export const severalForms = "{place} fits {count} of its alternatives, but must fit exactly one.";
export const tooDeep = "{place} is nested more than {limit} levels deep, or repeats itself without end.";

// What `{advice}` can be. `{meant}` is in JSON's quotes here.
export const didYouMean = "Did you mean {meant}?";
export const removeIt = "Remove it.";

// What `{form}` can be, besides the forms that the plan gives.
export const anyValue = "present";
export const anObject = "an object";
export const aList = "a list";
export const aBoolean = "true or false";
export const aNumber = "a number";
export const aWholeNumber = "a whole number";
export const aText = "text";
export const inQuotes = "{form}, in quotes";
export const withoutQuotes = "{form}, without quotes";
export const allValues = "one of {values}";
export const firstValues = "one of {values}, …";

// What stands between the items of a list in a sentence.
export const betweenItems = ", ";
export const betweenChoices = " or ";
export const betweenForms = "; or ";
export const betweenShortfalls = "; and of ";

// These add to another `{message}`.
export const otherForms = "{message} It may instead be {form}.";
export const nestedRule = "{place}: {message}";
export const explainedShortfall = "{message} {advice}";

// The assurance rules.
export const belowMinimum = "Production needs assurance of {levels}.";
export const shortfall = "{level} or higher for {fields}";
export const selfAttested = "{field} can never be {level}. Have it verified, and give its entry that level.";
export const unknownEntry = "This assurance entry is for no field of the credential. {advice}";

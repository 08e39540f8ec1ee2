// The fields are static HTML, so the filter reads them from the page and hides them there.

/** What a reader asks for. An empty text asks for nothing. */
export interface Wanted {
  name: string;
  category: string;
  sensitivity: string;
  profile: string;
}

export interface FieldEntry {
  readonly element: HTMLElement;
  readonly anchor: string;
  readonly name: string;
  readonly category: string;
  readonly sensitivity: readonly string[];
  readonly profile: readonly string[];
}

export const ANYTHING: Readonly<Wanted> = { name: "", category: "", sensitivity: "", profile: "" };

export function readFields(root: ParentNode): FieldEntry[] {
  const readWords = (words = ""): string[] => words.split(" ").filter(Boolean);
  // A heading ends with the zero-width space of its permalink.
  const readTitle = (heading?: Element | null): string =>
    heading?.textContent?.replace(/\s*\u200b$/, "") ?? "";
  return [...root.querySelectorAll<HTMLElement>(".entry")].map((element) => {
    const heading = element.querySelector("[id]");
    return {
      element,
      anchor: heading?.id ?? "",
      name: readTitle(heading).toLowerCase(),
      category: readTitle(element.closest(".category")?.firstElementChild),
      sensitivity: readWords(element.dataset.sensitivity),
      profile: readWords(element.dataset.profiles),
    };
  });
}

export function isWanted(field: FieldEntry, { name, category, sensitivity, profile }: Wanted): boolean {
  return (
    field.name.includes(name.trim().toLowerCase()) &&
    (!category || field.category === category) &&
    (!sensitivity || field.sensitivity.includes(sensitivity)) &&
    (!profile || field.profile.includes(profile))
  );
}

/** Hides all but some fields and those that hold them. Gives the anchors of what it hid. */
export function showOnly(
  root: ParentNode,
  fields: readonly FieldEntry[],
  matches: readonly FieldEntry[],
): string[] {
  const matching = new Set<Element>(matches.map(({ element }) => element));
  for (const { element } of fields) element.hidden = true;
  for (const { element } of matches) {
    element.hidden = false;
    for (let fold = element.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null) {
      const holder = fold.parentElement;
      if (!holder || matching.has(holder)) continue;
      // The holder is there only for this field's sake, which would be lost in a closed fold.
      holder.hidden = false;
      fold.open = true;
    }
  }
  const groups = [...root.querySelectorAll<HTMLElement>(".category, .inner")];
  for (const group of groups) group.hidden = !group.querySelector(".entry:not([hidden])");
  return [...root.querySelectorAll(":is(.entry, .category)[hidden]")].flatMap(
    (hidden) => hidden.querySelector("[id]")?.id ?? [],
  );
}

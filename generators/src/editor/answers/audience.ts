import {
  type Credential,
  describeCondition,
  type Field,
  listChildren,
  listMembers,
  type Outcome,
  type Projection,
  type Type,
} from "../../plan/index.js";

/** A shared type can put one field in any number of places, and a hover has room for these. */
const MOST_ROUTES = 5;
const HIDDEN = "hidden";

/** Says what each profile sees of a field, in a paragraph for each place that it has in a credential. */
export function describeAudience(credential: Credential, isWanted: (field: Field) => boolean): string[] {
  const routes = findRoutes(credential.type, isWanted);
  const paragraphs = routes
    .slice(0, MOST_ROUTES)
    .map((route) =>
      [
        `Who sees ${route.map(({ name }) => name).join(".")} in ${credential.id}:`,
        ...credential.views.map(
          ({ profile, projection }) => `  ${profile}: ${describeView(projection, route)}`,
        ),
      ].join("\n"),
    );
  return routes.length > MOST_ROUTES
    ? [...paragraphs, `It has more places in ${credential.id}.`]
    : paragraphs;
}

/** Lists the ways from a type to the wanted fields, shortest first. None passes through a field twice. */
function findRoutes(root: Type, isWanted: (field: Field) => boolean): Field[][] {
  const routes = listOuterFields(root).map((field) => [field]);
  const visits = new Map<Field, number>();
  const found: Field[][] = [];
  for (const route of routes) {
    const field = route.at(-1);
    if (!field || route.indexOf(field) < route.length - 1) continue;
    const count = visits.get(field) ?? 0;
    if (count > MOST_ROUTES) continue;
    visits.set(field, count + 1);
    if (isWanted(field)) found.push(route);
    else for (const inner of listOuterFields(field.type)) routes.push([...route, inner]);
  }
  return found;
}

/** Lists the fields of the first objects in a type, through its lists, maps and alternatives. */
function listOuterFields(root: Type): Field[] {
  const types = new Set([root]);
  for (const type of types)
    if (type.kind !== "object") for (const inner of listChildren(type)) types.add(inner);
  return [...types].flatMap((type) => (type.kind === "object" ? type.fields : []));
}

function describeView(start: Projection, [field, ...rest]: readonly Field[]): string {
  if (!field) return start.kind === "yearMonth" ? "year and month" : start.whole ? "shown" : "shown in part";
  const describe = (outcome: Outcome): string => {
    if (outcome.kind === "value") return describeView(outcome.projection, rest);
    return outcome.kind === "fact" && rest.length === 0 ? `only the fact ${outcome.fact.name}` : HIDDEN;
  };
  const answers = new Set<string>();
  const projections = new Set([start]);
  for (const projection of projections) {
    if ("each" in projection) projections.add(projection.each);
    for (const branch of projection.kind === "union" ? projection.alternatives : []) {
      if (branch.projection) projections.add(branch.projection);
      else if (listOuterFields(branch.type).includes(field)) answers.add(HIDDEN);
    }
    const member =
      projection.kind === "object" && listMembers(projection).find((each) => each.field === field);
    if (!member) continue;
    const { outcome, exception } = member;
    const usual = describe(outcome);
    const special = exception ? describe(exception.outcome) : usual;
    answers.add(
      exception && special !== usual
        ? `when ${describeCondition(exception.when)}, ${special}; otherwise ${usual}`
        : usual,
    );
  }
  return [...answers].join(" or ") || HIDDEN;
}

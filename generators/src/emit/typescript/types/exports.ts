import { camelCase, exportedNames } from "../../../model/names.js";
import { type Credential, type LinkedPlan, listSharedTypes, type NamedType } from "../../../plan/index.js";
import { buildCatalogue, type Catalogue, type Entry } from "./catalogue.js";
import type { Declaration, Module } from "./module.js";
import { nameValidTypes, type ValidType } from "./valid-names.js";
import { nameViews, type ViewNames } from "./view-names.js";

interface NamedExports {
  readonly catalogue: Catalogue;
  /** The `…Values` of each enum. */
  readonly valueLists: ReadonlyMap<Entry, Declaration>;
  readonly validTypes: ReadonlyMap<Entry, ValidType>;
  readonly views: ViewNames;
}

/** Decides every name that the types export, before anything is declared. */
export function nameExports(plan: LinkedPlan): NamedExports {
  const catalogue = buildCatalogue(plan);
  const valueLists = new Map<Entry, Declaration>();
  for (const entry of catalogue.sorted) {
    if (entry.type.kind !== "enum") continue;
    valueLists.set(entry, {
      name: catalogue.names.claim(`${camelCase(entry.name)}Values`),
      module: entry.module,
    });
  }
  return { catalogue, valueLists, validTypes: nameValidTypes(catalogue), views: nameViews(catalogue) };
}

/** A name that `types/index.ts` or `validators/index.ts` exports because of something in the spec. */
export interface Export {
  readonly name: string;
  /** The id of the credential, or the name of the shared type, that it comes from. */
  readonly owner: { readonly credential: string } | { readonly sharedType: string };
  /** The ids of the credentials whose generated code has it. */
  readonly users: readonly string[];
  /** For a type that is written in place, the fields that have it. */
  readonly places?: readonly string[] | undefined;
}

/** Lists what generated TypeScript exports for a plan. It prints nothing, and loads no library that does. */
export function listExports(plan: LinkedPlan): Export[] {
  const { catalogue, valueLists, validTypes, views } = nameExports(plan);
  const sharedBy = new Map(plan.credentials.map(({ id, type }) => [id, new Set(listSharedTypes(type))]));
  const reduced = [...views.reduced.values()].flat();

  const listOwnNames = (credential: Credential, module: Module): string[] => {
    const { views, view, validate, disclose, definition } = exportedNames(credential);
    const parts = reduced.filter((part) => part.module === module).map(({ name }) => name);
    return [...plan.vocabulary.profiles.map(view), ...parts, views, validate, disclose, definition];
  };
  const listUsers = (shared: NamedType): string[] =>
    [...sharedBy].flatMap(([id, types]) => (types.has(shared) ? id : []));

  return catalogue.entries.flatMap((entry): Export[] => {
    const { name, module, credential, places, origin } = entry;
    const owner = "id" in origin ? { credential: origin.id } : { sharedType: origin.name };
    const users = "id" in origin ? [origin.id] : listUsers(origin);
    const [valid, whole] = [validTypes.get(entry), views.whole.get(entry)];
    const derived = [valueLists.get(entry), valid, valid?.withValidParts].flatMap((each) => each?.name ?? []);
    return [
      { name, owner, users, places },
      ...[...derived, ...(credential ? listOwnNames(credential, module) : [])].map((name) => ({
        name,
        owner,
        users,
      })),
      ...(whole ? [{ name: whole.name, owner, users: [...whole.users].map(({ id }) => id) }] : []),
    ];
  });
}

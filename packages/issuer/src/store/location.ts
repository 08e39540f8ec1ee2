import { OptionError } from "@beltic/core/errors";

/** Says whether a store's location is meant as a URL, rather than as a folder. */
export function isUrl(location: string): boolean {
  return /^\s*[a-z][\w+.-]+:\/\//i.test(location) || /^\s*postgres(ql)?:/i.test(location);
}

/**
 * Gives a store's location as messages may show it. A URL has no password, and no query, which can hold one too.
 *
 * @param option The option that gave the URL. A wrong URL is not quoted, since its password could be anywhere.
 */
export function nameStore(location: string, option = "store"): string {
  if (!isUrl(location)) return location;
  const [, scheme, authority = "", path = "", query = ""] =
    /^(postgres(?:ql)?):\/\/([^/?#]*)([^?#]*)(\?[^#]*)?$/.exec(location) ?? [];
  const host = authority.slice(authority.lastIndexOf("@") + 1);
  // A password with a bare / or ? in it would be taken for a port and a path.
  const isCut = path.includes("@") || (!authority.includes("@") && /^\?[^=]*@/.test(query));
  if (!scheme || isCut || !URL.canParse(`postgres://${host}`)) {
    throw new OptionError(
      [option],
      "must be a folder, or a URL such as postgres://user:password@host:5432/database. In a password, write / as %2F, ? as %3F and # as %23.",
    );
  }
  return `${scheme}://${host}${path}`;
}

import type { Finding } from "@beltic/verify";
import { splitPointer } from "./json.js";

/** A finding as the page lists it. */
export interface Listed extends Finding {
  readonly severity: "error" | "warning";
  /** The words on the button that leads to its place. */
  readonly place?: string;
}

export function listFindings<Each extends Finding>(result: {
  readonly errors: readonly Each[];
  readonly warnings: readonly Each[];
}): (Each & Listed)[] {
  return [
    ...result.errors.map((error) => ({ ...error, severity: "error" as const })),
    ...result.warnings.map((warning) => ({ ...warning, severity: "warning" as const })),
  ];
}

export function countFindings(findings: readonly Listed[], severity: Listed["severity"]): number {
  return findings.filter((finding) => finding.severity === severity).length;
}

/** Such as "2 errors, 1 warning". */
export function tally(findings: readonly Listed[]): string {
  return (["error", "warning"] as const)
    .map((severity) => {
      const count = countFindings(findings, severity);
      return `${count} ${severity}${count === 1 ? "" : "s"}`;
    })
    .join(", ");
}

export type Tone = "neutral" | "good" | "doubtful" | "bad";

export function chooseTone(findings: readonly Listed[]): Tone {
  return countFindings(findings, "error") > 0 ? "bad" : findings.length > 0 ? "doubtful" : "good";
}

/** The anchor of a finding's rule, or else of the nearest field that has one. */
export function findAnchor({ code, path }: Finding, anchors: readonly string[]): string | undefined {
  const rule = `rule-${code.split(".").map(escaped).join(".")}`;
  if (anchors.includes(rule)) return rule;
  // List positions and the keys of maps are no part of a field's name, and so match nothing.
  return splitPointer(path)
    .map(escaped)
    .reduce<string | undefined>((nearest, key, index) => {
      if (!nearest && index > 0) return undefined;
      const deeper = nearest ? `${nearest}.${key}` : `field-${key}`;
      return anchors.includes(deeper) ? deeper : nearest;
    }, undefined);
}

/** A name as the reference writes it in an anchor. */
function escaped(name: string): string {
  return name.replace(/[^\w-]/gu, (character) => `~${character.codePointAt(0)?.toString(16)}~`);
}

/** What an anchor leads to, such as "field $schema". */
export function describeAnchor(anchor: string): string {
  return anchor
    .replace("-", " ")
    .replace(/~(\w+)~/g, (_, hex) => String.fromCodePoint(Number.parseInt(hex, 16)));
}

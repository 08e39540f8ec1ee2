// Compiled, never run. Under exactOptionalPropertyTypes, each optional option of the issuer must take `undefined`.
import type * as issuer from "@beltic/issuer";

type Refusing<Options> = {
  [Name in keyof Options]-?: object extends Pick<Options, Name>
    ? Record<Name, undefined> extends Pick<Options, Name>
      ? never
      : Name
    : never;
}[keyof Options];

/** Gives the name of any optional member that refuses `undefined`. */
declare function findRefusing<Options>(): Refusing<Options>[];

findRefusing<issuer.InitOptions>() satisfies never[];
findRefusing<issuer.IssueOptions>() satisfies never[];
findRefusing<issuer.RenewOptions>() satisfies never[];
findRefusing<NonNullable<Parameters<issuer.Issuer["rotateKey"]>[0]>>() satisfies never[];
findRefusing<issuer.PublishOptions>() satisfies never[];
findRefusing<issuer.ListFilter>() satisfies never[];
findRefusing<issuer.LogFilter>() satisfies never[];
findRefusing<issuer.MigrateOptions>() satisfies never[];
findRefusing<issuer.RehearsalOptions>() satisfies never[];
findRefusing<issuer.SignOptions>() satisfies never[];

// @ts-expect-error This is the fault that the lines above would show.
findRefusing<{ force?: boolean }>() satisfies never[];

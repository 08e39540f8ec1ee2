import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Issuer, initIssuer, openIssuer } from "@beltic/issuer";
import { expect, onTestFinished } from "vitest";
import { NOW } from "../credentials/variants.js";
import { agent, BASE_URL, backUp, developer, folder, ISSUER, placesOf, verifierOn } from "./kit.js";
import { type Application, type Credential, Model, newestIn, Refusal, type Signing } from "./model.js";

const TIERS = { 1: "tier_1_basic", 2: "tier_2_standard" };
const REASON = "A test.";

interface HandedOut extends Signing {
  readonly token: string;
  /** The developer credential that an agent's token names. */
  readonly developer?: Credential;
}

/** Takes a real issuer and the model through the same actions, and fails as soon as they differ. */
export class Run {
  readonly model = new Model(NOW.getTime());
  /** What has been done so far, for the message of a failure. */
  readonly story: string[] = [];
  /** The kinds of action, refusal and verdict that have come up. */
  readonly reached = new Set<string>();

  private readonly root = folder();
  private readonly store = join(this.root, "store");
  private readonly site = join(this.root, "site");
  private readonly now = () => new Date(this.model.now);
  private readonly ids = new Map<Credential, string>();
  private readonly tokens: HandedOut[] = [];
  /** The ids that a verifier has found withdrawn, and that no reinstatement has named since. */
  private readonly withdrawn = new Set<string>();
  /** It lives through every publish, and so remembers the earlier lists and tokens. */
  private readonly veteran = this.createVerifier({ keyCacheSeconds: 0, statusCacheSeconds: 0 });
  private backup = "";
  private decisionsAtBackup?: string;
  private issuer!: Issuer;

  /** Plays some actions on a new store, and then checks that each credential has a way out of its state. */
  static async play(actions: (run: Run) => Promise<unknown>): Promise<Run> {
    const run = new Run();
    run.issuer = await initIssuer({ ...placesOf(run.store), did: ISSUER, url: BASE_URL, now: run.now });
    onTestFinished(() => run.issuer.close());
    try {
      await actions(run);
      await run.publish();
      await run.recover();
    } catch (error) {
      error.message += `\n\nAfter:\n  ${run.story.join("\n  ")}`;
      throw error;
    }
    return run;
  }

  setClock(time: number): void {
    this.tell(time < this.model.now ? "set the clock back" : "let time pass", new Date(time).toISOString());
    this.model.now = time;
  }

  /** Issues an agent of `owner`, or else a developer. */
  async issue(application: Application & { sdJwt?: boolean }, owner?: Credential): Promise<Credential> {
    const { tier, validDays, sdJwt } = application;
    const action = `issue ${owner ? "an agent" : "a developer"} as ${sdJwt ? "an SD-JWT" : "a token"}`;
    const expected = this.model.issue(application, owner);
    const manifest = this.writeManifest(tier, owner);
    const issued = await this.compare(action, { owner: owner?.name, tier, validDays }, expected, () =>
      this.issuer.issue(manifest, { validDays, sdJwt, acceptWarnings: true }),
    );
    if (issued) this.receive([expected], [issued]);
    return expected;
  }

  async renew(old: Credential, { tier = old.tier, validDays = 80, manifest = "fresh", overlapDays } = {}) {
    const application = { tier: manifest === "none" ? old.tier : tier, validDays };
    const expected = this.model.renew(old, application, manifest, overlapDays);
    const stranger = manifest === "of another subject" && { subjectDid: "did:web:stranger.example" };
    const given =
      manifest === "none" ? undefined : { ...this.writeManifest(tier, old.developer), ...stranger };
    const action = `renew ${overlapDays === 0 ? "without" : "with"} overlap`;
    const details = { old: old.name, ...application, manifest, overlapDays };
    const renewed = await this.compare(action, details, expected, () =>
      this.issuer.renew(this.ids.get(old), { manifest: given, validDays, overlapDays, acceptWarnings: true }),
    );
    if (!renewed) return undefined;
    this.receive(expected, [renewed, ...renewed.resigned]);
    if (renewed.resigned.length > 0) this.reached.add("an agent moves to a renewal");
    if (renewed.skipped.length > 0) this.reached.add("an agent stays behind");
    return expected[0];
  }

  async change(action: "suspend" | "reinstate" | "revoke", target: Credential): Promise<void> {
    const expected = this.model[action](target);
    const change = await this.compare(action, target.name, expected, () =>
      this.issuer[action](this.ids.get(target), REASON),
    );
    if (!change) return;
    expect(this.name(change.affected).sort()).toEqual(expected.map(({ name }) => name).sort());
    if (expected.length > 1) this.reached.add(`${action} cascades`);
    if (action === "reinstate") for (const { id } of change.affected) this.withdrawn.delete(id);
  }

  async rotateKey(options: { resign: boolean; algorithm: "EdDSA" | "ES256" }): Promise<void> {
    this.tell("rotate the key", options);
    this.model.rotateKey();
    this.receive(options.resign ? this.model.resign() : [], (await this.issuer.rotateKey(options)).resigned);
  }

  async resign(): Promise<void> {
    this.tell("resign");
    this.receive(this.model.resign(), (await this.issuer.resign()).resigned);
  }

  async retireKey(key: number): Promise<void> {
    const expected = this.model.retireKey(key);
    const result = await this.compare("retire a key", key, expected, () =>
      this.issuer.retireKey(`key-${key}`),
    );
    if (result) expect(this.name(result.stranded)).toEqual(expected.map(({ name }) => name));
  }

  /** Closes the store, keeps a copy of it, and opens it again. */
  async reopen(): Promise<void> {
    this.tell("back up and reopen");
    await this.issuer.close();
    this.backup = backUp(this.store);
    this.decisionsAtBackup = this.describeDecisions();
    this.issuer = await openIssuer({ ...placesOf(this.store), now: this.now });
  }

  /** Publishes, has the backup try to publish over that if it is out of date, and checks what verifiers then see. */
  async publish(): Promise<void> {
    this.tell("publish");
    this.model.publish();
    await this.issuer.publish(this.site);
    if (this.decisionsAtBackup && this.decisionsAtBackup !== this.describeDecisions())
      await this.publishBackup();
    await this.checkTokens();
    await this.checkStatuses();
  }

  private async publishBackup(): Promise<void> {
    this.tell("publish an old backup");
    this.decisionsAtBackup = undefined;
    const restored = await openIssuer({ ...placesOf(this.backup), now: this.now });
    try {
      await expect(restored.publish(this.site)).rejects.toMatchObject({ code: "folder-conflict" });
    } finally {
      await restored.close();
    }
  }

  private async checkTokens(): Promise<void> {
    const { model, tokens } = this;
    const label = (verdicts: string[]) =>
      tokens.map(({ credential, key }, index) => `${credential.name} under key-${key}: ${verdicts[index]}`);
    const expected = tokens.map((each) => model.verdict(each));
    const newcomer = this.createVerifier();
    for (const [who, verifier] of Object.entries({ newcomer, veteran: this.veteran })) {
      const results = await Promise.all(
        tokens.map(({ token }) => verifier[token.includes("~") ? "verifyPresentation" : "verify"](token)),
      );
      const verdicts = results.map(({ errors }) => errors.map(({ code }) => code).join() || "valid");
      this.checkWithdrawals(verdicts);
      expect(label(verdicts), `the verdicts of the ${who}`).toEqual(label(expected));
      for (const verdict of verdicts) this.reached.add(verdict);
    }
    for (const [index, { token, developer }] of tokens.entries()) {
      if (!developer || expected[index] !== "valid") continue;
      const named = tokens.findLastIndex(({ credential }) => credential === developer);
      const { valid } = await newcomer.verifyChain(token, { developer: tokens[named].token });
      expect(valid, `the chain of ${label(expected)[index]}`).toBe(expected[named] === "valid");
      this.reached.add(valid ? "a chain holds" : "a chain fails by its developer");
    }
  }

  /** This rests on what verifiers said and not on the model, so that a mistake in the model cannot excuse it. */
  private checkWithdrawals(verdicts: string[]): void {
    for (const [index, { credential }] of this.tokens.entries()) {
      const id = this.ids.get(credential);
      if (["revoked", "suspended"].includes(verdicts[index])) this.withdrawn.add(id);
      if (this.withdrawn.has(id))
        expect(verdicts[index], `${credential.name} was withdrawn`).not.toBe("valid");
      if (
        credential.superseded &&
        this.model.now < credential.overlapEndsAt &&
        verdicts[index] === "suspended"
      )
        this.reached.add("the clock is back inside an overlap that has ended");
    }
  }

  /** Compares the model with the issuer's own account, and with the legacy list. */
  private async checkStatuses(): Promise<void> {
    const { model, ids } = this;
    const { revokedCredentials } = JSON.parse(readFileSync(join(this.site, "status/revoked.json"), "utf8"));
    const summaries = await this.issuer.list();
    expect(this.name(summaries)).toEqual(model.credentials.map(({ name }) => name));
    for (const [index, credential] of model.credentials.entries()) {
      const { id, status, key, developer } = summaries[index];
      expect({ status, key, developer }, credential.name).toEqual({
        status: model.status(credential),
        key: `key-${credential.key}`,
        developer: ids.get(credential.developer),
      });
      if (status !== "expired")
        expect(revokedCredentials.includes(id), `${credential.name} is listed`).toBe(status !== "active");
    }
  }

  /** Lifts every suspension and renews every line that is not revoked, which must leave each line valid. */
  private async recover(): Promise<void> {
    const { model } = this;
    const unrevoked = model.credentials.filter(({ revoked }) => !revoked);
    for (const each of unrevoked) if (each.causes.has(each)) await this.change("reinstate", each);
    expect(this.name(await this.issuer.list({ status: "suspended" })), "suspended for ever").toEqual([]);

    const heads = unrevoked.filter((each) => each === newestIn(each));
    for (const each of heads) if (!each.developer) await this.renew(each, { tier: 2 });
    for (const each of heads) if (each.developer) await this.renew(each);
    await this.publish();
    const stuck = heads.filter((each) => model.status(newestIn(each)) !== "active");
    expect(
      stuck.map(({ name }) => name),
      "without a way out",
    ).toEqual([]);
  }

  /** Does an action, which the issuer must refuse exactly when the model does. */
  private async compare(action: string, details: unknown, expected: unknown, act: () => Promise<unknown>) {
    if (!(expected instanceof Refusal)) {
      this.tell(action, details);
      return act();
    }
    this.tell(`refused, as ${expected.reason}`, [action, details]);
    const { code } = expected;
    await expect(act()).rejects.toMatchObject(
      code === "developer-unfit" ? { findings: [{ code }] } : { code },
    );
    return undefined;
  }

  /** Keeps new tokens, which must be those of the credentials that the model names. */
  private receive(expected: Credential[], issued: readonly { id: string; token: string }[]): void {
    if (expected[0] && !this.ids.has(expected[0])) {
      this.ids.set(expected[0], issued[0].id);
      this.story.push(`  gives ${expected[0].name}`);
    }
    expect(this.name(issued), "the credentials with a new token").toEqual(expected.map(({ name }) => name));
    for (const [index, credential] of expected.entries()) {
      const { key, developer } = credential;
      this.tokens.push({ token: issued[index].token, credential, key, developer, signedAt: this.model.now });
    }
  }

  private writeManifest(tier: 1 | 2, owner?: Credential) {
    return owner
      ? agent({ developerCredentialId: this.ids.get(owner), kybTierRequired: `tier_${tier}` })
      : developer({ kybTier: TIERS[tier] });
  }

  /** All that an operator has decided about keys and statuses, and that the published files show. */
  private describeDecisions(): string {
    const { signingKey, retiredKeys, credentials } = this.model;
    const withdrawals = credentials.flatMap(({ name, revoked, causes }) =>
      revoked || causes.size > 0 ? [[name, revoked]] : [],
    );
    return JSON.stringify([signingKey, retiredKeys.size, withdrawals]);
  }

  private createVerifier(options = {}) {
    return verifierOn(this.site, NOW, { now: this.now, clockSkewSeconds: 0, ...options });
  }

  private name(summaries: readonly { id: string }[]): string[] {
    return summaries.map(({ id }) => [...this.ids].find(([, known]) => known === id)?.[0].name ?? id);
  }

  private tell(action: string, details?: unknown): void {
    this.reached.add(action);
    this.story.push(details === undefined ? action : `${action}: ${JSON.stringify(details)}`);
  }
}

/** What docs/issuing.md promises of an issuer, in as few rules as possible. It shares no code with the issuer. */

export const DAY = 86_400_000;

/** How far a date may be ahead of the clock before the spec's rules find it in the future. */
const TOLERANCE = 300_000;

/** What an applicant asks for. `tier` is a developer's own, or the one that an agent requires. */
export interface Application {
  readonly tier: 1 | 2;
  readonly validDays: number;
}

export interface Credential {
  /** Such as `D1` or `A2`. */
  readonly name: string;
  readonly tier: 1 | 2;
  readonly issuedAt: number;
  readonly expiresAt: number;
  /** Its line of renewals, oldest first. */
  readonly line: Credential[];
  /** The credentials whose suspension holds this one. */
  readonly causes: Set<Credential>;
  developer?: Credential;
  key: number;
  overlapEndsAt: number;
  /** Whether the overlap has ended for good, whatever the clock says later. */
  superseded: boolean;
  revoked: boolean;
}

/** One signing of a credential. */
export interface Signing {
  readonly credential: Credential;
  readonly key: number;
  readonly signedAt: number;
}

/** An action that the issuer must refuse, with the code of its error or of its finding. */
export class Refusal {
  constructor(
    readonly code: "wrong-state" | "different-subject" | "developer-unfit",
    readonly reason: string,
  ) {}
}

export const newestIn = ({ line }: Credential): Credential => line[line.length - 1];

export class Model {
  readonly credentials: Credential[] = [];
  readonly retiredKeys = new Set<number>();
  signingKey = 1;

  constructor(public now: number) {}

  status(credential: Credential): string {
    if (credential.revoked) return "revoked";
    if (this.now >= credential.expiresAt) return "expired";
    if (this.isSuperseded(credential)) return "superseded";
    return credential.causes.size > 0 ? "suspended" : "active";
  }

  /** What a verifier says, just after a publish, of the token that came of a signing. */
  verdict({ credential, key, signedAt }: Signing): string {
    if (this.retiredKeys.has(key)) return "unknown-key";
    if (this.now < Math.max(credential.issuedAt, signedAt)) return "not-yet-valid";
    if (this.now >= credential.expiresAt) return "expired";
    const status = this.status(credential);
    return { active: "valid", superseded: "suspended" }[status] ?? status;
  }

  issue({ tier, validDays }: Application, owner?: Credential, line: Credential[] = []): Credential | Refusal {
    const developer = owner && newestIn(owner);
    const refusal = this.checkDeveloper(developer, tier);
    if (refusal) return refusal;
    const credential: Credential = {
      name: `${developer ? "A" : "D"}${this.credentials.length + 1}`,
      tier,
      issuedAt: this.now,
      expiresAt: this.now + validDays * DAY,
      line,
      causes: new Set(),
      developer,
      key: this.signingKey,
      overlapEndsAt: Number.POSITIVE_INFINITY,
      superseded: false,
      revoked: false,
    };
    line.push(credential);
    this.credentials.push(credential);
    return credential;
  }

  /** Gives the renewal, and then the agents that are signed again to name it. */
  renew(
    old: Credential,
    application: Application,
    manifest: "none" | "fresh" | "of another subject",
    overlapDays?: number,
  ): Credential[] | Refusal {
    if (old.revoked || old.causes.size > 0) return new Refusal("wrong-state", "it is withdrawn");
    if (old !== newestIn(old)) return new Refusal("wrong-state", "it has been renewed");
    if (manifest === "none" && this.now >= old.expiresAt)
      return new Refusal("wrong-state", "it has expired, and there is no manifest");
    if (manifest === "of another subject") {
      const refusal = this.checkDeveloper(old.developer && newestIn(old.developer), application.tier);
      return refusal ?? new Refusal("different-subject", "the subject differs");
    }
    const renewal = this.issue(application, old.developer, old.line);
    if (renewal instanceof Refusal) return renewal;

    const agents = this.reach(old).filter((each) => each.line !== old.line && this.stands(each));
    const days = overlapDays ?? (agents.length > 0 ? Number.POSITIVE_INFINITY : 30);
    old.overlapEndsAt = Math.min(old.expiresAt, this.now + days * DAY);
    old.superseded = this.isSuperseded(old);
    const moved = agents.filter((each) => each.tier <= renewal.tier && this.canResign(each));
    for (const agent of moved) Object.assign(agent, { developer: renewal, key: this.signingKey });
    return [renewal, ...moved];
  }

  suspend(target: Credential): Credential[] | Refusal {
    if (target.revoked) return new Refusal("wrong-state", "it is revoked");
    const affected = this.reach(target).filter(({ revoked, causes }) => !revoked && !causes.has(target));
    for (const { causes } of affected) causes.add(target);
    return affected;
  }

  reinstate(target: Credential): Credential[] | Refusal {
    if (target.revoked) return new Refusal("wrong-state", "it is revoked");
    const affected = this.credentials.filter(({ revoked, causes }) => !revoked && causes.has(target));
    for (const { causes } of affected) causes.delete(target);
    return affected.length > 0 ? affected : new Refusal("wrong-state", "it caused no suspension");
  }

  /** A revoked credential cannot be reinstated, so whatever its suspension holds is revoked with it. */
  revoke(target: Credential): Credential[] {
    const reached = new Set(this.reach(target));
    for (const cause of reached)
      for (const each of this.credentials) if (each.causes.has(cause)) reached.add(each);
    const affected = [...reached].filter(({ revoked }) => !revoked);
    for (const each of affected) each.revoked = true;
    return affected;
  }

  rotateKey(): void {
    this.signingKey += 1;
  }

  resign(): Credential[] {
    const resigned = this.credentials.filter((each) => each.key < this.signingKey && this.canResign(each));
    for (const each of resigned) each.key = this.signingKey;
    return resigned;
  }

  /** Gives the credentials that are left without a token that verifies. */
  retireKey(key: number): Credential[] | Refusal {
    if (key === this.signingKey) return new Refusal("wrong-state", "it signs");
    this.retiredKeys.add(key);
    return this.credentials.filter((each) => each.key === key && this.stands(each));
  }

  publish(): void {
    for (const each of this.credentials) each.superseded = this.isSuperseded(each);
  }

  /** Whether verifiers accept a credential, or would after a reinstatement. */
  stands(credential: Credential): boolean {
    return ["active", "suspended"].includes(this.status(credential));
  }

  private checkDeveloper(developer: Credential | undefined, tier: number): Refusal | undefined {
    if (!developer) return undefined;
    if (this.status(developer) !== "active")
      return new Refusal("developer-unfit", "the developer is not active");
    return developer.tier < tier ? new Refusal("developer-unfit", "the tier is too low") : undefined;
  }

  /** The issuer signs nothing that is dated after its own clock. */
  private canResign(credential: Credential): boolean {
    return this.stands(credential) && credential.issuedAt <= this.now + TOLERANCE;
  }

  private isSuperseded({ superseded, overlapEndsAt }: Credential): boolean {
    return superseded || this.now >= overlapEndsAt;
  }

  /** A credential, the earlier ones that it renewed, and the agents of any of them. */
  private reach(target: Credential): Credential[] {
    const earlier = target.line.slice(0, target.line.indexOf(target) + 1);
    return this.credentials.filter((each) => earlier.some((one) => one === each || one === each.developer));
  }
}

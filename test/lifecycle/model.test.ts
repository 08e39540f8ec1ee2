import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { built, type Dice } from "../agreement/random.js";
import { NOW } from "../credentials/variants.js";
import { type Credential, DAY, newestIn } from "./model.js";
import { Run } from "./model-run.js";

const SEED = 1;
const RUNS = 6;
const ACTIONS_IN_A_RUN = 70;

const chooseTerms = (dice: Dice) => ({ tier: dice.pick([1, 2, 2]), validDays: dice.pick([10, 45, 80]) });

/** Mostly a credential that the action suits, since a run of refusals would get nowhere. */
function choose({ model }: Run, dice: Dice, suits: (credential: Credential) => boolean): Credential {
  const suited = model.credentials.filter((each) => !each.revoked && suits(each));
  return dice.pick(suited.length > 0 && dice.chance(0.85) ? suited : model.credentials);
}

const issueDeveloper = (run: Run, dice: Dice) => run.issue({ ...chooseTerms(dice), sdJwt: dice.chance(0.3) });

function issueAgent(run: Run, dice: Dice) {
  const chosen = choose(run, dice, (each) => run.model.status(each) === "active");
  return run.issue({ ...chooseTerms(dice), sdJwt: dice.chance(0.3) }, chosen.developer ?? chosen);
}

function renew(run: Run, dice: Dice) {
  const old = choose(run, dice, (each) => each === newestIn(each) && each.causes.size === 0);
  return run.renew(old, {
    ...chooseTerms(dice),
    manifest: dice.chance(0.1) ? "of another subject" : dice.pick(["none", "fresh", "fresh"]),
    overlapDays: dice.pick([undefined, 0, 3]),
  });
}

/** Moves the clock either way, often to the very second at which something ends, or the one before it. */
function moveClock(run: Run, dice: Dice) {
  const { now, credentials } = run.model;
  const ends = credentials.flatMap(({ expiresAt, overlapEndsAt }) => [expiresAt, overlapEndsAt]);
  const near = ends.filter((end) => Math.abs(end - now) <= 31 * DAY);
  const time =
    near.length > 0 && dice.chance(0.5)
      ? dice.pick(near) - dice.pick([0, 1000])
      : now + dice.pick([1000, DAY, 4 * DAY, 12 * DAY, -1000, -5 * DAY]);
  // Before this, the checks that the manifests record would lie in the future.
  run.setClock(Math.max(time, NOW.getTime()));
}

/** Each action, after its weight. */
const ACTIONS: [number, (run: Run, dice: Dice) => unknown][] = [
  [2, issueDeveloper],
  [5, issueAgent],
  [7, renew],
  [
    4,
    (run, dice) =>
      run.change(
        "suspend",
        choose(run, dice, (each) => run.model.stands(each)),
      ),
  ],
  [
    3,
    (run, dice) =>
      run.change(
        "reinstate",
        choose(run, dice, (each) => each.causes.has(each)),
      ),
  ],
  [
    2,
    (run, dice) =>
      run.change(
        "revoke",
        choose(run, dice, (each) => each.causes.size > 0),
      ),
  ],
  [1, (run, dice) => run.rotateKey({ resign: dice.chance(0.5), algorithm: dice.pick(["EdDSA", "ES256"]) })],
  [1, (run) => run.resign()],
  [1, (run, dice) => run.retireKey(dice.between(1, run.model.signingKey))],
  [1, (run) => run.reopen()],
  [7, moveClock],
  [6, (run) => run.publish()],
];

const MUST_COME_UP = [
  "issue a developer as a token",
  "issue a developer as an SD-JWT",
  "issue an agent as a token",
  "issue an agent as an SD-JWT",
  "renew with overlap",
  "renew without overlap",
  "an agent moves to a renewal",
  "an agent stays behind",
  ...["suspend", "reinstate", "revoke"].flatMap((action) => [action, `${action} cascades`]),
  "rotate the key",
  "resign",
  "retire a key",
  "back up and reopen",
  "publish",
  "publish an old backup",
  "let time pass",
  "set the clock back",
  "the clock is back inside an overlap that has ended",
  "refused, as the developer is not active",
  "refused, as the tier is too low",
  "refused, as it is withdrawn",
  "refused, as it has been renewed",
  "refused, as it has expired, and there is no manifest",
  "refused, as the subject differs",
  "refused, as it is revoked",
  "refused, as it caused no suspension",
  "refused, as it signs",
  ...["valid", "suspended", "revoked", "expired", "not-yet-valid", "unknown-key"],
  "a chain holds",
  "a chain fails by its developer",
];

test("through random actions, every token ever handed out gets the verdict that the model gives it", async () => {
  const weighted = ACTIONS.flatMap(([weight, action]) => Array(weight).fill(action));
  const reached = new Set<string>();
  const dicePerRun = fc.sample(
    built((dice) => dice),
    { seed: SEED, numRuns: RUNS },
  );
  for (const dice of dicePerRun) {
    const played = await Run.play(async (run) => {
      await issueDeveloper(run, dice);
      for (let count = 0; count < ACTIONS_IN_A_RUN; count++) await dice.pick(weighted)(run, dice);
    });
    for (const each of played.reached) reached.add(each);
  }
  expect([...reached].sort()).toEqual(MUST_COME_UP.toSorted());
});

describe("the issuer agrees with the model when", () => {
  const TERMS = { tier: 2, validDays: 45 } as const;

  test("a renewal is for another subject", () =>
    Run.play(async (run) => run.renew(await run.issue(TERMS), { manifest: "of another subject" })));

  test("an expired credential is renewed without a manifest", () =>
    Run.play(async (run) => {
      const expired = await run.issue(TERMS);
      run.setClock(expired.expiresAt);
      await run.renew(expired, { manifest: "none" });
    }));

  test.each([
    ["after", true],
    ["before", false],
  ])("the clock goes back %s the publish of a renewal without overlap", (_, isPublished) =>
    Run.play(async (run) => {
      const old = await run.issue(TERMS);
      run.setClock(run.model.now + DAY);
      await run.renew(old, { overlapDays: 0 });
      if (isPublished) await run.publish();
      run.setClock(run.model.now - 1000);
    }),
  );

  test("a revocation is published at an earlier time than the list before it", () =>
    Run.play(async (run) => {
      const credential = await run.issue(TERMS);
      run.setClock(run.model.now + DAY);
      await run.publish();
      run.setClock(run.model.now - DAY);
      await run.change("revoke", credential);
    }));

  test("a backup from before a revocation publishes", () =>
    Run.play(async (run) => {
      const credential = await run.issue(TERMS);
      await run.reopen();
      await run.change("revoke", credential);
    }));

  test("a suspended developer is revoked after its agent has moved to a renewal", () =>
    Run.play(async (run) => {
      const first = await run.issue(TERMS);
      await run.issue(TERMS, first);
      const second = await run.renew(first, { tier: 1 });
      await run.change("suspend", first);
      await run.renew(second, { tier: 2 });
      await run.change("revoke", first);
    }));

  test("that agent's own suspension holds the credential that it renewed", () =>
    Run.play(async (run) => {
      const first = await run.issue(TERMS);
      const renewedAgent = await run.renew(await run.issue({ ...TERMS, tier: 1 }, first), { tier: 2 });
      const second = await run.renew(first, { tier: 1 });
      await run.change("suspend", first);
      await run.change("suspend", renewedAgent);
      await run.renew(second, { tier: 2 });
      await run.change("revoke", first);
    }));
});

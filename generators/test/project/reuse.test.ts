import { expect, it } from "vitest";
import { emitAll } from "../../src/emit/index.js";
import { loadPlan, resolveProject } from "../../src/index.js";
import { emitContext } from "../../src/project/context.js";
import { reusingEmitter } from "../../src/project/reuse.js";
import { CLUB, makeFolder } from "./folder.js";

it("reuses the outputs of a credential that only moved, and gives what a fresh run gives", async () => {
  const { cwd, write } = makeFolder({ "club/v1.yaml": CLUB, "team/v1.yaml": CLUB.replace("Club", "Team") });
  const context = emitContext(await resolveProject({ cwd }));
  const emit = reusingEmitter(context);
  const before = await emit((await loadPlan(cwd)).plan);

  write("club/v1.yaml", `# A new line.\n${CLUB}`);
  write("team/v1.yaml", CLUB.replace("Club", "Team").replace("string", "date"));
  const { plan } = await loadPlan(cwd);
  const [after, fresh] = [await emit(plan), await emitAll(plan, context)];

  expect(after.docs.filter((file) => before.docs.includes(file)).map(({ path }) => path)).toEqual([
    "club-v1.md",
  ]);
  for (const kind of Object.keys(fresh)) expect(new Set(after[kind])).toEqual(new Set(fresh[kind]));
});

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { claimsOf, developer } from "../lifecycle/kit.js";
import { agentUnder, newService } from "../server/kit.js";
import {
  act,
  alertText,
  control,
  enter,
  field,
  follow,
  mainText,
  prepareBrowser,
  press,
  settle,
} from "./kit.js";
import { newPermitService, PILOT } from "./permit.js";

const open = prepareBrowser();

const readToken = async (page) => ({ token: await page.getByLabel("Token", { exact: true }).inputValue() });

test("a developer applies, is approved, gets its token, and is suspended, revoked and erased", async () => {
  const service = await newService();
  const { assuranceMetadata, ...manifest } = developer();
  const applicant = await open(service, service.applicant);
  await follow(applicant, "Apply for a credential");
  await follow(applicant, "Fill in the developer-v1 form");
  await enter(applicant, manifest);
  await press(applicant, "Submit the application");
  expect(await mainText(applicant)).toContain("waiting for a reviewer");

  const reviewer = await open(service, service.reviewer);
  await follow(reviewer, "developer-v1");
  await press(reviewer, "Approve and issue");
  expect(await field(reviewer, "/kybTier").locator(".error").innerText()).toBe("KYB tier is required.");
  expect(await control(reviewer, "/businessRegistrationNumber").inputValue()).toBe("");
  await enter(reviewer, { ...manifest, businessRegistrationNumber: "" });
  await enter(reviewer, {
    assuranceMetadata: { globalAssuranceLevel: assuranceMetadata.globalAssuranceLevel },
  });
  await field(reviewer, "/businessRegistrationNumber").getByRole("button").click();
  await settle(reviewer);
  await reviewer.getByLabel("Accept warnings").check();
  await press(reviewer, "Approve and issue");
  expect(await mainText(reviewer)).toContain("by Compliance");

  await applicant.reload();
  const issued = await readToken(applicant);
  const { legalName, kybTier, registeredAddress, businessRegistrationNumber } = manifest;
  expect(claimsOf(issued.token).vc).toMatchObject({
    legalName,
    kybTier,
    registeredAddress,
    businessRegistrationNumber,
  });
  expect(await service.verdict(issued)).toBe("valid");
  const [download] = await Promise.all([
    applicant.waitForEvent("download"),
    follow(applicant, "Download the token"),
  ]);
  expect(readFileSync(await download.path(), "utf8")).toBe(issued.token);

  const id = claimsOf(issued.token).jti;
  await follow(reviewer, "Credentials");
  await reviewer.getByLabel("Part of an id").fill("no such subject");
  await press(reviewer, "Search");
  expect(await mainText(reviewer)).toContain("No credential matches.");
  await reviewer.getByLabel("Part of an id").fill(id.slice(0, 8));
  await press(reviewer, "Search");
  await follow(reviewer, id);
  expect(await reviewer.locator(".buttons a").allInnerTexts()).toEqual(["Suspend"]);
  await act(reviewer, "Suspend", "Under investigation.");
  expect(await service.verdict(issued)).toBe("status suspended");
  await act(reviewer, "Reinstate", "Cleared.");
  expect(await service.verdict(issued)).toBe("valid");

  const admin = await open(service, service.admin, `/portal/credentials/${id}`);
  await follow(admin, "Revoke");
  await admin.getByLabel("Reason").fill("Fraud.");
  await press(admin, "Revoke");
  expect(await alertText(admin)).toContain("Tick the box");
  expect(await service.verdict(issued)).toBe("valid");
  await admin.getByLabel("cannot be undone").check();
  await press(admin, "Revoke");
  expect(await service.verdict(issued)).toBe("status revoked");
  await applicant.reload();
  expect(await applicant.locator(".status").allInnerTexts()).toEqual(["approved", "revoked"]);

  await act(admin, "Erase", "Asked to.");
  expect(await admin.locator("td[data-column=Reason]").allInnerTexts()).toEqual([
    "Asked to.",
    "Fraud.",
    "Cleared.",
    "Under investigation.",
    "none",
  ]);
  await applicant.reload();
  expect((await admin.content()) + (await applicant.content())).not.toContain(legalName);
  expect(JSON.stringify(service.events)).not.toMatch(/beltic_|eyJ/);
});

test("another spec goes the whole way, through a rejection and a renewal that shows only what changed", async () => {
  const service = await newPermitService();
  const own = { ...PILOT, route: { place: "Quay", via: [{ place: "Mill", via: [{ place: "Ford" }] }] } };
  const applicant = await open(service, service.applicant, "/portal/apply/permit-v1");
  await enter(applicant, { credentialSubject: { ...own, logbook: "LB-1" } });
  await applicant.getByLabel("How to give Contact").selectOption("1");
  await settle(applicant);
  await enter(applicant, { desk: 7 }, "/credentialSubject/contact");
  await press(applicant, "Add to Hours");
  await applicant.getByLabel("Key of Hours 1").fill("night");
  await applicant.getByLabel(/^Hours 1/).fill("12");
  await press(applicant, "Submit the application");

  const reviewer = await open(service, service.reviewer);
  await follow(reviewer, "permit-v1");
  await enter(reviewer, 3, "/credentialSubject/grade");
  await press(reviewer, "Reject");
  expect(await alertText(reviewer)).toBe("Give a reason to reject the application.");
  await reviewer.getByLabel("Reason").fill("Give your full name.");
  await press(reviewer, "Reject");
  await applicant.reload();
  expect(await mainText(applicant)).toContain("Give your full name.");
  await follow(applicant, "Edit and apply again");
  await enter(applicant, "Pat Pilot", "/credentialSubject/name");
  await press(applicant, "Submit the application");

  await follow(reviewer, "Applications");
  await follow(reviewer, "permit-v1");
  await enter(reviewer, { grade: 2, remark: "By day only." }, "/credentialSubject");
  await press(reviewer, "Use all the claims");
  await press(reviewer, "Approve and issue");
  await applicant.reload();
  const first = {
    ...own,
    name: "Pat Pilot",
    contact: { desk: 7 },
    hours: { night: 12 },
    logbook: "LB-1",
    grade: 2,
  };
  expect(claimsOf((await readToken(applicant)).token).credentialSubject).toEqual({
    ...first,
    remark: "By day only.",
  });

  await follow(applicant, "Apply for its renewal");
  await enter(applicant, { contact: { desk: 8 }, logbook: "LB-2" }, "/credentialSubject");
  await press(applicant, "Submit the application");
  await follow(reviewer, "Applications");
  await follow(reviewer, "permit-v1 renewal");
  expect(await reviewer.locator("td").allInnerTexts()).toEqual([
    ...[expect.stringMatching(/desk$/i), "7", "8"],
    ...[expect.stringContaining("A claim"), "LB-1", "LB-2"],
  ]);
  expect(await mainText(reviewer)).not.toContain("Pat Pilot");
  await reviewer.getByText("Your findings, carried over").click();
  await enter(reviewer, "", "/credentialSubject/remark");
  expect(await reviewer.locator(".notice.warn li").count()).toBe(1);
  await reviewer.getByLabel("Accept warnings").check();
  await press(reviewer, "Approve and issue");
  await applicant.reload();
  const renewed = await readToken(applicant);
  expect(claimsOf(renewed.token).credentialSubject).toEqual({ ...first, contact: { desk: 8 } });
  expect(await service.verdict(renewed)).toBe("valid");

  const admin = await open(service, service.admin, new URL(applicant.url()).pathname);
  await admin.locator("section a.id").click();
  await act(admin, "Renew");
  expect(await admin.locator("td[data-column=Action]").allInnerTexts()).toEqual(["renew"]);
  await admin.getByText("Token", { exact: true }).click();
  const latest = await readToken(admin);
  await act(admin, "Revoke", "Crashed.");
  expect(await service.verdict(latest)).toBe("status revoked");
});

test("a renewal that is sent as it opens changes nothing, for a developer and for an agent", async () => {
  const service = await newService();
  const first = await service.approve(await service.apply());
  const second = await service.approve(await service.apply(agentUnder(first.credential)));
  const reviewer = await open(service, service.reviewer);
  const applicant = await open(service, service.applicant);
  for (const { credential, type, manifest, claims } of [second, first]) {
    await follow(applicant, "Apply");
    await applicant.getByLabel("Credential id").fill(credential);
    await press(applicant, "Apply for its renewal");
    await press(applicant, "Submit the application");
    await follow(reviewer, "Applications");
    await follow(reviewer, `${type} renewal`);
    expect(await mainText(reviewer)).toContain("Nothing has changed.");
    await press(reviewer, "Approve and issue");
    expect(claimsOf((await readToken(reviewer)).token).vc).toMatchObject({ ...manifest, ...claims });
  }
});

test("the pages work without JavaScript", async () => {
  const service = await newPermitService();
  const page = await open(service, service.applicant, "/portal/apply/permit-v1", {
    javaScriptEnabled: false,
  });
  await control(page, "/credentialSubject/id").fill(PILOT.id);
  await press(page, "Add to Bans");
  await control(page, "/credentialSubject/bans/0").fill("Airports");
  await press(page, "Submit the application");
  expect(await alertText(page)).toContain("Name is required.");
  await control(page, "/credentialSubject/name").fill(PILOT.name);
  await press(page, "Submit the application");
  expect(await mainText(page)).toMatch(/waiting for a reviewer.*did:web:pilot.*Airports/s);
});

import { generateKey, publicJwkOf } from "@beltic/issuer";
import { expect, test } from "vitest";
import { developer } from "../lifecycle/kit.js";
import { newService } from "../server/kit.js";
import {
  alertText,
  control,
  enter,
  field,
  follow,
  mainText,
  prepareBrowser,
  press,
  settle,
  signIn,
} from "./kit.js";
import { newPermitService, PILOT } from "./permit.js";

const open = prepareBrowser();

const listAsked = (page) =>
  page.locator("[data-pointer]").evaluateAll((all) => all.map((each) => each.dataset.pointer));

async function openPermitForm() {
  const service = await newPermitService();
  const page = await open(service, service.applicant, "/portal/apply/permit-v1");
  await enter(page, PILOT, "/credentialSubject");
  return { service, page };
}

test("an applicant is asked for claims, and never for a tier, a screening, a score or assurance", async () => {
  const service = await newService();
  const page = await open(service, service.applicant, "/portal/apply/developer-v1");
  await enter(page, { entityType: "corporation" });
  const asked = await listAsked(page);
  await page.goto(`${service.server.url}/portal/apply/agent-v1`);
  asked.push(...(await listAsked(page)));
  expect(asked).toEqual(
    expect.arrayContaining(["/legalName", "/businessRegistrationNumber", "/complianceCertifications"]),
  );
  expect(
    asked.filter((each) =>
      /kybTier$|sanctions|Risk|Rating|Score|Benchmark|assurance|verificationLevel/i.test(each),
    ),
  ).toEqual([]);
});

test("a question comes and goes with its condition, but stays while it has an answer", async () => {
  const service = await newService();
  const page = await open(service, service.applicant, "/portal/apply/developer-v1");
  await enter(page, { entityType: "corporation", incorporationDate: "soon" });
  expect(await field(page, "/incorporationDate").locator(".error").innerText()).toContain("YYYY-MM-DD");
  expect(await page.locator(".error").count()).toBe(1);
  await enter(page, { entityType: "individual" });
  expect(await control(page, "/incorporationDate").inputValue()).toBe("soon");
  await enter(page, { incorporationDate: "" });
  expect(await listAsked(page)).not.toContain("/incorporationDate");
  for (const isShown of [true, false]) {
    await page.getByLabel("Also show the questions").setChecked(isShown);
    await settle(page);
    expect((await listAsked(page)).includes("/incorporationDate")).toBe(isShown);
  }
  await press(page, "Submit the application");
  await page.locator("#alert a", { hasText: "Legal name is required." }).click();
  expect(await page.locator(":target").getAttribute("data-pointer")).toBe("/legalName");
});

test("removing a row leaves the others, and a repeated key is refused", async () => {
  const { page, service } = await openPermitForm();
  await enter(page, ["one", "two\nlines", "three"], "/credentialSubject/bans");
  await press(page, "Remove Bans 1");
  for (const row of [1, 2]) {
    await press(page, "Add to Hours");
    await page.keyboard.type("day");
    await page.getByLabel(new RegExp(`^Hours ${row}`)).fill(String(row));
  }
  await press(page, "Submit the application");
  expect(await alertText(page)).toContain("Hours 2 repeats an earlier key.");
  await page.getByLabel("Key of Hours 2").fill("night");
  await press(page, "Submit the application");
  const { body } = await service.applicant.get(`/v1/applications/${page.url().split("/").at(-1)}`);
  expect(body.manifest.credentialSubject).toEqual({
    ...PILOT,
    bans: ["two\nlines", "three"],
    hours: { day: 1, night: 2 },
  });
});

test("what is typed while the server is answering stays, with the focus", async () => {
  const { page } = await openPermitForm();
  let release = () => {};
  const held = new Promise((resolve) => {
    release = resolve;
  });
  await page.route("**/permit-v1", (route) => held.then(() => route.continue()));
  await control(page, "/credentialSubject/id").fill("no did");
  await control(page, "/credentialSubject/logbook").pressSequentially("LB");
  release();
  await settle(page);
  await page.keyboard.type("-1");
  expect(await field(page, "/credentialSubject/id").locator(".error").count()).toBe(1);
  expect(await control(page, "/credentialSubject/logbook").inputValue()).toBe("LB-1");
});

test("the answers outlast Enter, a lost connection and the end of the session", async () => {
  const { page, service } = await openPermitForm();
  await control(page, "/credentialSubject/id").press("Enter");
  await settle(page);
  await page.context().setOffline(true);
  await press(page, "Submit the application");
  expect(await page.locator("#trouble").innerText()).toContain("could not be reached");
  await page.context().setOffline(false);
  await page.context().clearCookies();
  await press(page, "Submit the application");
  expect(await page.locator("#trouble").innerText()).toContain("signed out");

  const tab = await page.context().newPage();
  await tab.goto(service.server.url);
  await signIn(tab, service.applicant.key);
  expect(await mainText(tab)).toContain("There are no applications.");
  await press(page, "Submit the application");
  expect(await mainText(page)).toContain(PILOT.id);
});

test("the delivery options reach the application, and come back after a rejection", async () => {
  const { page, service } = await openPermitForm();
  const holder = publicJwkOf(generateKey().publicKey);
  const readSubmitted = async () => {
    await press(page, "Submit the application");
    return (await service.applicant.get(`/v1/applications/${page.url().split("/").at(-1)}`)).body;
  };
  await page.getByText("Delivery options").click();
  await page.getByLabel("Send mail to").fill("pilot@pilot.example");
  await page.getByLabel("Audience").fill("did:web:a.example did:web:b.example");
  await page.getByLabel("Holder's public key").fill(JSON.stringify(holder));
  await page.getByLabel("SD-JWT").check();
  const audience = ["did:web:a.example", "did:web:b.example"];
  const options = { email: "pilot@pilot.example", form: { sdJwt: true, audience, holder } };
  const first = await readSubmitted();
  expect(first).toMatchObject(options);
  await service.reviewer.post(`/v1/applications/${first.id}/reject`, { reason: "Not yet." });
  await page.reload();
  await follow(page, "Edit and apply again");
  expect(await readSubmitted()).toMatchObject(options);
});

test("an agent's form offers the applicant's own developer credentials", async () => {
  const service = await newService();
  const { credential } = await service.approve(await service.apply());
  await service.approve(
    await service.apply(
      developer({ subjectDid: "did:web:rival.example" }),
      {},
      await service.as("applicant", "Rival"),
    ),
  );
  const page = await open(service, service.applicant, "/portal/apply/agent-v1");
  const offered = field(page, "/developerCredentialId").locator("option");
  expect(await offered.evaluateAll((all) => all.map(({ value }) => value))).toEqual([credential]);
});

test("leaving a form that has answers takes a confirmation", async () => {
  const { page } = await openPermitForm();
  await control(page, "/credentialSubject/name").click();
  const [dialog] = await Promise.all([page.waitForEvent("dialog"), follow(page, "Applications")]);
  expect(dialog.type()).toBe("beforeunload");
});

test("a pasted or uploaded manifest has its faults told by line, and stays to be mended", async () => {
  const service = await newService();
  const page = await open(service, service.applicant, "/portal/apply/developer-v1/upload");
  const box = page.getByLabel("Manifest", { exact: true });
  const upload = async (buffer) => {
    await page
      .getByLabel("Upload a file")
      .setInputFiles({ name: "manifest.json", mimeType: "application/json", buffer });
    await settle(page);
  };
  await box.fill('{\n  "legalName": }');
  await press(page, "Submit the application");
  expect(await alertText(page)).toContain("Line 2, column 16");
  await upload(Buffer.from([0x7b, 0xe9, 0x7d]));
  expect(await alertText(page)).toContain("not UTF-8 or UTF-16");
  await upload(Buffer.alloc(1_100_000, " "));
  expect(await page.locator("#trouble").innerText()).toContain("too large");
  expect(await box.inputValue()).toBe('{\n  "legalName": }');

  const text = JSON.stringify({ website: 7, ...developer({ legalName: "Müller AG", website: 7 }) }, null, 2);
  await upload(Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le"));
  expect(await box.inputValue()).toBe(text);
  await press(page, "Submit the application");
  expect(await alertText(page)).toMatch(/Line 2, column \d+: website/);
  await box.fill(text.replace("7", '"https://acme.example"'));
  await page.getByText("Delivery options").click();
  await page.getByLabel("Send mail to").fill("post@acme.example");
  await press(page, "Submit the application");
  expect(await mainText(page)).toMatch(/post@acme.example.*waiting for a reviewer.*Müller AG/s);
});

test("a manifest's text, a reason and a name stay text on every page", async () => {
  const text = `</textarea>"'><img src=x onerror=alert(1)><script>alert(1)</script>&amp; \${1} {{1}}`;
  const service = await newPermitService();
  const author = await service.as("applicant", text);
  const credentialSubject = { ...PILOT, name: text, hours: { [text]: 1 }, bans: [text], logbook: text };
  const apply = (changes = {}, options = {}) =>
    service.apply(
      { credentialSubject: { ...credentialSubject, ...changes } },
      { type: "permit-v1", ...options },
      author,
    );
  const { id, credential } = await service.approve(await apply(), {
    credentialSubject: { grade: 1, remark: text },
  });
  const [rejected, renewal] = [await apply(), await apply({ bans: [`${text}!`] }, { renews: credential })];
  await service.reviewer.post(`/v1/applications/${rejected.id}/reject`, { reason: text });
  await service.reviewer.post(`/v1/credentials/${credential}/suspend`, { reason: text });

  const page = await open(service, await service.as("admin", text));
  for (const path of [
    "applications?status=all",
    `applications/${id}`,
    `applications/${rejected.id}`,
    `applications/${renewal.id}/review`,
    `apply/permit-v1?from=${rejected.id}`,
    `credentials?search=${encodeURIComponent(text)}`,
    `credentials/${credential}`,
  ]) {
    await page.goto(`${service.server.url}/portal/${path}`);
    const shown = await page
      .locator("main")
      .evaluate((main) => [
        main.textContent,
        ...[...main.querySelectorAll("input")].map(({ value }) => value),
      ]);
    expect(shown.join(), path).toContain(text);
    expect(await page.locator("body :is(img, script)").count(), path).toBe(0);
  }
});

import type { JsonObject } from "@beltic/core/runtime";
import type { Application } from "../../operations/applications/records.js";
import { submitApplication } from "../../operations/applications/submit.js";
import { renderCheckbox, renderTextArea, renderTextBox } from "../markup/controls.js";
import { type Markup, renderFolded } from "../markup/elements.js";
import { BASE, readOption, type Visit } from "../page.js";

/** Makes the controls for what an application has beside its manifest. They open with those of an earlier one. */
export function renderDelivery(visit: Visit, earlier?: Application): Markup {
  const { audience = [], holder, sdJwt } = earlier?.form ?? {};
  const sent =
    visit.posted ??
    new URLSearchParams({
      email: earlier?.email ?? "",
      audience: [audience].flat().join(" "),
      holder: holder ? JSON.stringify(holder) : "",
      ...(sdJwt && { sdJwt: "on" }),
    });
  return renderFolded("Delivery options", [
    renderTextBox(sent, {
      name: "email",
      label: "Send mail to",
      hint: "Leave it empty to use the address in the manifest.",
    }),
    renderTextBox(sent, {
      name: "audience",
      label: "Audience",
      hint: "The verifiers that the token is for, with spaces between. Leave it empty for all.",
    }),
    renderTextArea(sent, {
      name: "holder",
      label: "Holder's public key",
      hint: "A JWK or PEM to bind the token to. Never paste a private key.",
    }),
    renderCheckbox(sent, { name: "sdJwt", label: "Let me choose which fields to show (SD-JWT)" }),
  ]);
}

/** Submits a manifest with the options that were sent beside it, and gives the path of the new application. */
export async function submitManifest(
  visit: Visit,
  manifest: JsonObject,
  renews: string | undefined,
): Promise<string> {
  const { id: type, posted } = visit;
  const { id } = await submitApplication(visit, {
    manifest,
    type,
    renews,
    email: readOption(posted, "email"),
    audience: readOption(posted, "audience")?.split(/\s+/),
    holder: readOption(posted, "holder"),
    sdJwt: posted?.has("sdJwt") || undefined,
  });
  return `${BASE}/applications/${id}`;
}

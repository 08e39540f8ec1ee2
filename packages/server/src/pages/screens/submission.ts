import type { JsonObject } from "@beltic/core/runtime";
import { submitApplication } from "../../operations/applications/submit.js";
import { renderCheckbox, renderTextArea, renderTextBox } from "../markup/controls.js";
import { type Markup, renderFolded } from "../markup/elements.js";
import { BASE, readOption, type Visit } from "../page.js";

/** Makes the controls for what an application has beside its manifest. */
export function renderDelivery({ posted }: Visit): Markup {
  return renderFolded("Delivery options", [
    renderTextBox(posted, {
      name: "email",
      label: "Send mail to",
      hint: "Leave it empty to use the address in the manifest.",
    }),
    renderTextBox(posted, {
      name: "audience",
      label: "Audience",
      hint: "The one verifier that the token is for, if it is not for all.",
    }),
    renderTextArea(posted, {
      name: "holder",
      label: "Holder's public key",
      hint: "A JWK or PEM to bind the token to. Never paste a private key.",
    }),
    renderCheckbox(posted, { name: "sdJwt", label: "Let me choose which fields to show (SD-JWT)" }),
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
    audience: readOption(posted, "audience"),
    holder: readOption(posted, "holder"),
    sdJwt: posted?.has("sdJwt") || undefined,
  });
  return `${BASE}/applications/${id}`;
}

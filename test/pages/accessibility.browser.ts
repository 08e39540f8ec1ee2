import { join } from "node:path";
import { expect, test } from "vitest";
import { DESKTOP, listSeriousFaults, PHONE } from "../../docs/test/browser.js";
import { developer } from "../lifecycle/kit.js";
import { agentUnder, newService } from "../server/kit.js";
import { prepareBrowser, press, signIn } from "./kit.js";

const open = prepareBrowser();

// Set SCREENSHOTS to a folder, to get a picture of each page.
test.each([
  ["light", "desktop", DESKTOP],
  ["dark", "desktop", DESKTOP],
  ["light", "phone", PHONE],
  ["dark", "phone", PHONE],
])(
  "each page fits the screen and has no serious fault, %s on a %s",
  async (colorScheme, device, screen) => {
    const service = await newService();
    const { id, credential } = await service.approve(await service.apply());
    const agent = await service.apply(agentUnder(credential));
    const renewal = await service.apply(developer({ website: "https://new.example" }), {
      renews: credential,
    });
    const page = await open(service, {}, "/", { ...screen, colorScheme });

    async function inspect(name) {
      expect.soft(await listSeriousFaults(page), name).toEqual([]);
      expect
        .soft(await page.evaluate(() => document.documentElement.scrollWidth), name)
        .toBe(screen.viewport.width);
      const folder = process.env.SCREENSHOTS;
      if (folder)
        await page.screenshot({ path: join(folder, `${name}-${device}-${colorScheme}.png`), fullPage: true });
    }

    await signIn(page, "beltic_wrong");
    await inspect("sign-in");
    await signIn(page, (await service.as("admin", "Acme")).key);
    for (const [name, path, button] of [
      ["choice", "apply"],
      ["form", "apply/developer-v1", "Submit the application"],
      ["upload", "apply/agent-v1/upload", "Submit the application"],
      ["applications", "applications?status=all"],
      ["application", `applications/${id}`],
      ["review", `applications/${agent.id}/review`, "Use all the claims"],
      ["renewal", `applications/${renewal.id}/review`],
      ["search", "credentials"],
      ["credential", `credentials/${credential}`],
      ["revoke", `credentials/${credential}/revoke`, "Revoke"],
    ]) {
      await page.goto(`${service.server.url}/portal/${path}`);
      if (button) await press(page, button);
      await inspect(name);
    }
  },
  300_000,
);

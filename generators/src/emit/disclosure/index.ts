import type { Credential, LinkedPlan } from "../../plan/index.js";
import { describeCondition, listPlaces } from "../../plan/index.js";
import { type EmitContext, header, type OutputFile } from "../output.js";
import { baseName, printJson } from "../schemas/file.js";
import { conditionData } from "./conditions.js";
import { profileMap } from "./entries.js";

/** Prints for each credential what each profile sees of each field. */
export function emitDisclosureMaps(
  { credentials, vocabulary }: LinkedPlan,
  context: EmitContext,
): OutputFile[] {
  return credentials.map((credential) => {
    const path = `${baseName(credential, context)}.disclosure.json`;
    const profiles = credential.views.map((view, index) => {
      const profile = vocabulary.profiles[index];
      const map = profileMap(credential, view, (condition) => ({
        description: describeCondition(condition),
        ...conditionData(condition),
      }));
      return [
        view.profile,
        { description: profile?.description, extends: profile?.extends, sees: profile?.sees, ...map },
      ];
    });
    const content = printJson({
      $comment: header(path, credential.location.file, context),
      credential: credential.id,
      name: credential.name,
      version: credential.version,
      profiles: Object.fromEntries(profiles),
      presentation: mapPresentation(credential),
    });
    return { path, content };
  });
}

/** Maps what holds in every SD-JWT presentation, whatever the profile. */
function mapPresentation({ type, defaultSubject }: Credential): object {
  const fields = listPlaces(type).map(({ name, field }) => ({ ...field, name }));
  return {
    always: fields.filter(({ always }) => always).map(({ name }) => name),
    thresholds: Object.fromEntries(
      fields.flatMap(({ name, thresholds }) => (thresholds ? [[name, thresholds]] : [])),
    ),
    defaultSubject,
  };
}

# Where `beltic generate` sends each output in this repository.
spec: spec
command: npm run generate
outputs:
  schemas: { dir: packages/schemas/generated, fileNames: name }
  types: { dir: packages/types/generated, package: "@beltic/types" }
  validators: { dir: packages/verify/src/generated, package: "@beltic/verify/validate" }
  docs: { dir: docs/reference }
  python: { dir: packages/python, package: beltic_credentials }

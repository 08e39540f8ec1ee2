# The first release had no `role`, and went by a field's name. A field that states no role still gets the one whose
# pattern its name matches, if that role suits it. `role: none` declines it.

issue-time: ^lastUpdatedDate$
issuer-confirmation: ^developerCredentialVerified$
evaluation-score: Score$
code-fingerprint: "[Ff][Ii][Nn][Gg][Ee][Rr][Pp][Rr][Ii][Nn][Tt]$" # in any case
format-version: ^schemaVersion$

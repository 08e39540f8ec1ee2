issuer: { name: North College }
credentialSubject:
  id: did:web:graduate.example
  award: Diploma in Surveying
  name: Example Graduate
  born: 2004-05-17
  points: 7

import { startPostgres } from "../../scripts/postgres.js";

/** Starts the server that the lifecycle's tests share. A test that crashes one starts its own. */
export default async function setUp() {
  const server = await startPostgres({ fsync: "off", deadlock_timeout: "50ms" });
  process.env.BELTIC_TEST_POSTGRES = server.url;
  return server.remove;
}

/** Asks for a page as a browser does. With fields, it sends a form from the same origin. */
export async function request({ url }, path, cookie = "", fields = undefined, headers = { origin: url }) {
  const sent = fields && { method: "POST", body: new URLSearchParams(fields) };
  const response = await fetch(`${url}/portal${path}`, {
    ...sent,
    headers: { cookie, ...headers },
    redirect: "manual",
  });
  return { status: response.status, headers: response.headers, text: await response.text() };
}

export async function signIn(server, { key }) {
  return (await request(server, "/sign-in", "", { key })).headers.get("set-cookie").split(";")[0];
}

// Plays a platform's login and token endpoints with oidc-provider, which shares no code with the
// tool. Reads one line of JSON, prints its address, and stops when its input closes.
import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { createInterface } from "node:readline";
import Provider from "oidc-provider";

const SCORE = "https://purl.imsglobal.org/spec/lti-ags/scope/score";
const server = createServer().listen(0, "127.0.0.1");
await once(server, "listening");
const issuer = `http://127.0.0.1:${server.address().port}`;
console.log(issuer);

const input = createInterface({ input: process.stdin }).on("close", () => process.exit());
const { clientId, launchUrl, jwks, claims } = JSON.parse((await once(input, "line"))[0]);
const key = generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey;

const provider = new Provider(issuer, {
  jwks: { keys: [{ ...key.export({ format: "jwk" }), kid: "peer" }] },
  cookies: { keys: ["for tests only"] },
  responseTypes: ["id_token"],
  scopes: ["openid", SCORE],
  claims: { openid: ["sub", ...Object.keys(claims)] },
  features: { clientCredentials: { enabled: true }, devInteractions: { enabled: false } },
  findAccount: (_, accountId) => ({ accountId, claims: () => ({ ...claims, sub: accountId }) }),
  clients: [
    {
      client_id: clientId,
      grant_types: ["implicit", "client_credentials"],
      response_types: ["id_token"],
      token_endpoint_auth_method: "private_key_jwt",
      redirect_uris: [launchUrl],
      scope: `openid ${SCORE}`,
      jwks,
    },
  ],
});

async function signIn(request, response) {
  const accountId = (await provider.interactionDetails(request, response)).params.login_hint;
  const grant = new provider.Grant({ accountId, clientId });
  grant.addOIDCScope("openid");
  const result = { login: { accountId }, consent: { grantId: await grant.save() } };
  await provider.interactionFinished(request, response, result);
}

// The provider has no gradebook. This one takes a score only with a token that the provider issued.
const scores = [];
async function gradebook(request, response) {
  if (request.method === "POST") {
    const token = await provider.ClientCredentials.find(request.headers.authorization.slice(7));
    if (token?.scope !== SCORE) {
      return response.writeHead(401).end();
    }
    scores.push(JSON.parse(Buffer.concat(await request.toArray())));
  }
  response.end(JSON.stringify({ scores }));
}

const protocol = provider.callback();
server.on("request", (request, response) => {
  const own = { interaction: signIn, column: gradebook }[request.url.split("/")[1]];
  (own ?? protocol)(request, response);
});
console.log("ready");

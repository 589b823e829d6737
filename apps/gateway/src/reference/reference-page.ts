/** The page of `/docs`. It holds no data: its script asks for the caller's own `/openapi.json`. */
export const PAGE = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>Orrery API</title>
    <link rel="icon" href="data:," />
    <link rel="stylesheet" href="/docs/_assets/swagger-ui.css" />
    <style>
      body { margin: 0; }
      #sign-in { max-width: 34rem; margin: 4rem auto; padding: 0 1rem; font: 1rem/1.5 sans-serif; }
      #sign-in input, #sign-in button { font: inherit; padding: 0.25rem 0.75rem; }
      #failure { color: #b3261e; }
    </style>
    <script defer src="/docs/_assets/swagger-ui-bundle.js"></script>
    <script defer src="/docs/_assets/start.js"></script>
  </head>
  <body>
    <main>
      <form id="sign-in" hidden>
        <h1>Orrery API</h1>
        <p>
          The reference shows what you may use.
          <a href="/app/">Sign in to the console</a> and come back, or give an API key.
        </p>
        <label>API key <input id="key" type="password" autocomplete="off" required /></label>
        <button>Show</button>
        <p id="failure" role="alert"></p>
      </form>
      <div id="reference"></div>
      <noscript>This page needs JavaScript. The same description is at /openapi.json.</noscript>
    </main>
  </body>
</html>
`;

/** Without a key, the session cookie goes with each request. A key is kept only in memory. */
export const START_SCRIPT = `const element = (id) => document.getElementById(id);

async function show(key) {
  const response = await fetch('/openapi.json', { headers: key && { authorization: 'Bearer ' + key } });
  const spec = await response.json();
  if (!response.ok) throw new Error(spec.detail);
  element('sign-in').hidden = true;
  const reference = SwaggerUIBundle({
    spec,
    dom_id: '#reference',
    validatorUrl: null,
    deepLinking: true,
    filter: true,
    docExpansion: 'none',
    defaultModelsExpandDepth: 0,
    displayRequestDuration: true,
    onComplete: () => key && reference.preauthorizeApiKey('bearer', key),
  });
}

function ask(failure) {
  element('sign-in').hidden = false;
  element('failure').textContent = failure?.message ?? '';
}

element('sign-in').addEventListener('submit', (event) => {
  event.preventDefault();
  show(element('key').value.trim()).catch(ask);
});
if (document.body.dataset.signedIn === 'true') show().catch(ask);
else ask();
`;

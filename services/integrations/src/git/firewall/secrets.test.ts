import { replaceSecrets } from './secrets.js';

/** What stands between « and » is a secret, with its quotes. All else must come through as it is. */
const LANGUAGES = {
  'app.ts': [
    'const apiKey: string = «"sk-live-1"»;',
    "private readonly token?: string | undefined = «'abc def'»;",
    'config["password"] = «"hunter2"»;',
    'const secret = «`hunter2`»;',
    'const clientSecret =\n+  «"a long one"»;',
    "const key = process.env.API_KEY ?? «'fallback'»;",
    'connect({ user: "ada", password: «"say \\"hi\\", twice"», port: 5432 });',
    'const url = "postgres://db/shop?password=«hunter2»";',
    'const body = "{\\"token\\":«\\"abcdef\\"»}";',
    '// the password: «hunter2»',
    'const [user, password] = ["bob", «"hunter2"»];',
    'let user, password = «"hunter2"»;',
    'fetch(url, { headers: { Authorization: "Bearer «abc.def»" } });',
    "headers.set('authorization', '«lin_api_4f9a8b7c»');",
    'const database = "postgres://shop:«hun@ter2»@db:5432/shop";',
    'const headers = { Authorization: `Bearer ${token}`, authorizationUrl: "https://a.example:8443/b@c" };',
    'const database = `postgres://${user}:${pass}@db/shop`;',
    'const token = await getToken();',
    'const options = { max_tokens: 4096, maxTokens: 1024, token: accessToken };',
    'function login(password: string, mode = "fast"): Promise<Token> {',
    'const apiKey = process.env.API_KEY;',
    'if (typeof token === "string" && password !== "") return;',
    'const fields = ["password", "email"];',
    'const url = base + "?token=" + token + "&page=1";',
    'const header = `token=${token}`;',
    'tokens.map((token) => token.value);',
    'const tokenizer = "bert-base", token_type = "Bearer", password = "";',
    '<input type="password" name="login" />',
  ],
  'app.py': [
    'API_KEY: str = «"sk-live-1"»',
    "SECRET_KEY: Optional[str] = «b'\\x00bytes'»",
    'os.environ["DB_PASSWORD"] = «\'hunter2\'»',
    'token = os.getenv("GITHUB_TOKEN", «"ghp_default"»)',
    'connect(host="db", password=«"hunter2"»)',
    'PRIVATE_KEY = «"""-----BEGIN\n+MIIEvQ\n+-----END"""»',
    'password = «12345678»',
    'SETTINGS = """\n+DB_PASSWORD=«swordfish»\n+token: «ghp_a1b2c3»\n+"""',
    'user, password = "bob", «"hunter2"»',
    'self.password, self.user = «"hunter2"», "bob"',
    'user, token, port = name(1, 2), «"hunter2"», 5432',
    'user, password = "bob", read()',
    '    host, password=«"hunter2"», port=5432',
    'url = f"redis://:{key}@cache"',
    'client.create(max_tokens=4096)',
    'password = request.form["password"]',
    'def login(password: str, token: Optional[str] = None):',
    'secret = secrets.token_hex(16)',
  ],
  'main.go': [
    'var password string = «"hunter2"»',
    'apiKey := «`sk-live-1`»',
    'var signingKey = []byte(«"hunter2"»)',
    'Config{ClientSecret: «"hunter2"»}',
    'user, password := "bob", «"hunter2"»',
    'token, err := source.Token()',
    'Password string `json:"password"`',
    'token := strings.TrimSpace(line)',
  ],
  'app.rb': [
    "ENV['SECRET_KEY'] = «'hunter2'»",
    "{ :api_key => «'sk-live-1'» }",
    '@token ||= «"abcdef"»',
    "password = ENV.fetch('PASSWORD')",
    'validates :password, presence: true',
  ],
  'main.rs': [
    'const API_KEY: &\'static str = «"sk-live-1"»;',
    'let password = String::from(«"hunter2"»);',
    'let token = Token::new(kind);',
    'use secret::Vault;',
    'token: uint64',
  ],
  'App.java': [
    'private static final String PASSWORD = «"hunter2"»;',
    'source.setPassword(«"hunter2"»);',
    'properties.put("password", «"hunter2"»);',
    'String token = new String(bytes);',
    'int tokenCount = 12000;',
  ],
  'App.kt': ['val apiKey: String? = «"sk-live-1"»', 'val token: String by lazy { load() }'],
  'App.cs': ['public string Secret { get; set; } = «@"hunter2"»;', 'var token = cancellation.Token;'],
  'Db.cs': ['var text = "Server=db;Uid=shop;Pwd=«hunter2»;Port=3306";'],
  'package.json': ['"jsonwebtoken": "^9.0.2",', '"secret-box": "1.x || >=2.1.0",', '"token": «"ghp_a1b2c3"»'],
  'Cargo.toml': ['jsonwebtoken = "9"'],
  'App.swift': ['let apiKey: String = «"sk-live-1"»', 'guard let token = session.token else { return }'],
  'main.c': [
    '#define API_KEY «"sk-live-1"»',
    'char password[32] = «"hunter2"»;',
    'token = strtok(line, " ");',
  ],
  'config.php': [
    "define('DB_PASSWORD', «'hunter2'»);",
    "$config['api_key'] = «'sk-live-1'»;",
    "$token = $_GET['token'];",
  ],
  'main.tf': ['password = «"hunter2"»', 'password = var.database_password'],
  'setup.sql': ["CREATE ROLE shop LOGIN PASSWORD «'hunter2'»;", 'password text NOT NULL,'],
  'deploy.sh': [
    'export PGPASSWORD=«hunter2»',
    'API_TOKEN=«abc123» ./deploy --password=«123456» now',
    'curl -H "Authorization: Basic «Ym9iOmh1bnRlcjI=»" https://bob:«hunter2»@example.com',
    'curl -H "Authorization: Bearer $TOKEN" ssh://git@example.com:22/a',
    'PWD=/srv/shop docker run -v $PWD:/code -v $(pwd):/more shop',
    'TOKEN=$(cat token.txt)',
    'curl -d "token=${TOKEN}" --data password="$PASSWORD"',
  ],
  Dockerfile: ['ENV API_KEY «sk-live-1»', 'ENV DB_PASSWORD=«hunter2»', 'ARG NPM_TOKEN'],
  'values.yaml': [
    'password: «correct horse, battery» # the admin',
    'secret: «aHVudGVyMg==»',
    "secret: «'aHVudGVyMg=='»",
    '- name: DB_PASSWORD\n+  value: «hunter2»',
    'privateKey: |\n+  «line one\n+  line two»\n+port: 5432',
    'max_tokens: 4096',
    'token_ttl: 3600',
    'token: ${{ secrets.GITHUB_TOKEN }}',
    'automountServiceAccountToken: false',
    'secretName: shop-tls',
  ],
  'app.properties': ['spring.datasource.password=«hunter2»', 'password.min.length=12'],
  'config.json': ['{ "apiKey": «"sk-live-1"», "max_tokens": 4096, "token": null }'],
  'config.toml': ['api-key = «"sk-live-1"»', 'max_output_tokens = 8192'],
  'pom.xml': [
    '<password>«hunter2»</password>',
    '<add key="ApiKey" value=«"sk-live-1"» />',
    '<password>${env.PASSWORD}</password>',
  ],
};

const hide = (text, path) => replaceSecrets(text, path, () => '#');
const plain = (marked) => marked.replace(/[«»]/g, '');
const hidden = (marked) =>
  marked.replace(/«[^»]*»/g, (secret) => `#${(secret.match(/\n\+/g) ?? []).join('')}`);

test.each(Object.entries(LANGUAGES))('in %s, secrets are hashed and nothing else is', (path, lines) => {
  const patches = lines.map((line) => `@@ -1 +1 @@\n+${line}\n unchanged`);
  expect(patches.map((patch) => hide(plain(patch), path))).toEqual(patches.map(hidden));
});

test.each([
  'Set password=«hunter2» on staging',
  'Use API_KEY: str = «"sk-live-1"»',
  'Raise max_tokens: 4096, and token = await refresh()',
  'Fix the password reset mail',
])('in a message: %s', (message) => {
  expect(hide(plain(message))).toBe(hidden(message));
});

test('one secret has one hash, however it is quoted, and a long one is hidden whole', () => {
  const seen = [];
  const long = 'x'.repeat(100_000);
  replaceSecrets(`token="abcd" token='abcd' token=abcd secret="${long}"`, undefined, (secret) =>
    seen.push(secret),
  );
  expect(seen).toEqual(['abcd', 'abcd', 'abcd', long]);
});

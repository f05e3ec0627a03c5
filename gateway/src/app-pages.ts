import { BraidError } from '@braid/errors';
import type { HttpServer } from '@braid/http';

const APP_VIEW = /^\/api\/(apps\/[^/]+\/view|app-views\/)/;

/** An app's page may call only its view's routes, where the manifest holds. Its sandbox is the first defence. */
export function confineAppPages(server: HttpServer): void {
  server.addHook('onRequest', ({ headers, url }, _reply, done) => {
    const page = headers.referer && URL.parse(headers.referer);
    if (!page || page.host !== headers.host || !APP_VIEW.test(page.pathname) || APP_VIEW.test(url))
      return done();
    done(new BraidError('FORBIDDEN', "An app's page reaches the API only through its view."));
  });
}

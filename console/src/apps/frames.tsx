import type { CSSProperties, ReactNode } from 'react';
import { Link } from 'react-router';
import { useData } from '../api/data.js';
import { GalleryDocument } from '../generated/graphql.js';
import { Empty } from '../ui/page.js';
import { shownTheme } from '../ui/theme.js';
import { useApp } from './app.js';

const WIDGET_ROW_HEIGHT = 150;

/** The server sandboxes an app's pages too. Neither lets one reach the console's origin. */
function Frame({ title, url, style }: { title: string; url: string; style: CSSProperties }): ReactNode {
  return (
    <iframe
      className="frame"
      title={title}
      style={style}
      src={`${url}?theme=${shownTheme()}`}
      sandbox="allow-scripts allow-forms allow-modals allow-popups allow-downloads"
    />
  );
}

export function Preview(): ReactNode {
  const { id, name, version } = useApp();
  return (
    <Frame key={version} title={name} url={`/api/apps/${id}/view`} style={{ flex: 1, minHeight: 420 }} />
  );
}

export function Gallery(): ReactNode {
  const widgets = useData(GalleryDocument, {}).apps.items.flatMap((app) =>
    app.widgets.map((widget) => ({ ...widget, app })),
  );
  if (widgets.length === 0)
    return (
      <Empty title="No widgets yet">
        Name one under <code>widgets</code> in an app's informer.yaml, and deploy it.
      </Empty>
    );
  return (
    <div className="gallery">
      {widgets.map(({ id, label, size, url, app }) => {
        const { w = 1, h = 1 } = size as { w?: number; h?: number };
        return (
          <figure key={url} className="field" style={{ gridColumn: `span ${Math.min(w, 4)}` }}>
            <figcaption className="row spread">
              <strong>{label ?? id}</strong>
              <Link to={`/apps/${app.id}`}>{app.name}</Link>
            </figcaption>
            <Frame title={label ?? id} url={url} style={{ height: h * WIDGET_ROW_HEIGHT }} />
          </figure>
        );
      })}
    </div>
  );
}

import logo from '@braid/hosted-pages/logo.svg';
import * as Menu from '@radix-ui/react-dropdown-menu';
import { Braces, CircleUser, LogOut, Monitor, Moon, Sun } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { Link, NavLink } from 'react-router';
import { request } from '../api/client.js';
import { SignOutDocument } from '../generated/graphql.js';
import { useSession } from '../session/session.js';
import { setTheme } from '../ui/theme.js';
import { SECTIONS } from './sections.js';

export function Sidebar(): ReactNode {
  const { project } = useSession();
  return (
    <aside className="sidebar">
      <Link to="/" className="brand">
        <img src={logo} alt="" />
        <span>{project.name}</span>
      </Link>
      <nav aria-label="Sections">
        {SECTIONS.map(({ path, label, group, icon: Icon }, index) => (
          <Fragment key={path}>
            {group !== SECTIONS[index - 1]?.group && <p>{group}</p>}
            <NavLink to={`/${path}`} title={label}>
              <Icon />
              <span>{label}</span>
            </NavLink>
          </Fragment>
        ))}
        <a href="/graphiql" target="_blank" title="GraphiQL">
          <Braces />
          <span>GraphiQL</span>
        </a>
      </nav>
      <AccountMenu />
    </aside>
  );
}

function AccountMenu(): ReactNode {
  const { me } = useSession();
  const signOut = (): void => void request(SignOutDocument, {}).finally(() => location.assign('/app/logout'));
  return (
    <Menu.Root modal={false}>
      <Menu.Trigger className="account">
        <CircleUser />
        <span>{me.displayName}</span>
      </Menu.Trigger>
      <Menu.Content className="menu" side="top" align="start" sideOffset={6}>
        <Menu.Item onSelect={() => setTheme('light')}>
          <Sun /> Light
        </Menu.Item>
        <Menu.Item onSelect={() => setTheme('dark')}>
          <Moon /> Dark
        </Menu.Item>
        <Menu.Item onSelect={() => setTheme('system')}>
          <Monitor /> As the system
        </Menu.Item>
        <Menu.Separator />
        <Menu.Item onSelect={signOut}>
          <LogOut /> Sign out
        </Menu.Item>
      </Menu.Content>
    </Menu.Root>
  );
}

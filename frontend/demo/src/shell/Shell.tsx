import { AsyncBoundary, NotificationCenter, RouteLoadingFallback } from 'cuelight';
import { NavigationProgress, PageTransition } from 'cuelight/react-router';
import { Archive, Cctv, ChartBar, History, LayoutDashboard, LogOut, ScanFace, Settings } from 'lucide-react';
import type { ReactElement } from 'react';
import { NavLink, Outlet } from 'react-router';
import { signOut } from '../api/session.ts';
import { Logo } from '../parts/Logo.tsx';
import { DemoControls } from './DemoControls.tsx';
import { LiveConnection } from './LiveConnection.tsx';

const LINKS = [
  { to: '/', label: 'Overview', Icon: LayoutDashboard },
  { to: '/timeline', label: 'Timeline', Icon: History },
  { to: '/cameras', label: 'Cameras', Icon: Cctv },
  { to: '/entities', label: 'Entities', Icon: ScanFace },
  { to: '/report', label: 'Report', Icon: ChartBar },
  { to: '/archive', label: 'Archive', Icon: Archive },
  { to: '/settings', label: 'Settings', Icon: Settings },
];

export function Shell(): ReactElement {
  return (
    <>
      <NavigationProgress />
      <LiveConnection />
      <header className="sticky top-0 z-10 flex h-14 items-center gap-1 border-b border-cue-border bg-cue-surface px-4 md:px-5">
        <Logo />
        <span className="flex-1" />
        <DemoControls />
        <NotificationCenter className="rounded-lg text-cue-text-muted" />
        <button type="button" className="icon-button" aria-label="Sign out" onClick={signOut}>
          <LogOut size={18} className="rtl:-scale-x-100" />
        </button>
      </header>
      <nav
        aria-label="Pages"
        className="sticky top-14 z-10 flex border-b border-cue-border bg-cue-surface p-1 md:fixed md:bottom-0 md:w-56 md:flex-col md:gap-1 md:border-e md:border-b-0 md:p-3"
      >
        {LINKS.map(({ to, label, Icon }) => (
          <NavLink
            key={to}
            to={to}
            end
            className="group flex items-center gap-0.5 rounded-lg py-1.5 font-medium text-cue-text-muted transition-colors duration-cue hover:text-cue-text aria-[current]:bg-cue-fill aria-[current]:text-cue-text max-md:flex-1 max-md:flex-col max-md:text-[10px] md:gap-3 md:px-3 md:py-2 forced-colors:aria-[current]:underline"
          >
            <Icon size={18} className="group-aria-[current]:text-cue-focus" />
            {label}
          </NavLink>
        ))}
      </nav>
      <main className="md:ps-56">
        <PageTransition className="mx-auto max-w-6xl p-4 md:p-8">
          <AsyncBoundary name="This page" fallback={<RouteLoadingFallback />}>
            <Outlet />
          </AsyncBoundary>
        </PageTransition>
      </main>
    </>
  );
}

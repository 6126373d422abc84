import './without-eval';
import { QueryClientProvider } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, RouterProvider } from 'react-router';
import { queryClient } from './api/queries';
import { takeTokenFromAddress } from './api/session';
import { App } from './shell/app';
import './styles/base.css';
import './styles/shell.css';
import './styles/components.css';
import './styles/tables.css';
import './styles/forms.css';

takeTokenFromAddress();
window.addEventListener('hashchange', takeTokenFromAddress);

createRoot(document.getElementById('console')!).render(
  <QueryClientProvider client={queryClient}>
    <RouterProvider router={createBrowserRouter([{ path: '*', Component: App }])} />
  </QueryClientProvider>,
);

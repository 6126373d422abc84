import * as z from 'zod';

// The gateway's content security policy forbids generated code. This must run before any schema is built.
z.config({ jitless: true });

import { serveDashboard } from './server/serveDashboard.ts';

const port = Number(process.env.PORT || 5173);

try {
  if (!Number.isInteger(port) || port < 0 || port > 65535) {
    throw new Error(`PORT is "${process.env.PORT}". Set it to a number from 0 to 65535.`);
  }
  const { url } = await serveDashboard(port);
  console.log(`The dashboard is at ${url}`);
} catch (error) {
  const message = error instanceof Error ? error.message : String(error);
  console.error(
    /in use/.test(message) ? `Port ${port} is in use. Choose another, as in: PORT=5200 npm start` : message,
  );
  process.exit(1);
}

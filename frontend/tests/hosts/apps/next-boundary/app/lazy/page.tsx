export { ChartOnDemand as default } from '../../clientParts';

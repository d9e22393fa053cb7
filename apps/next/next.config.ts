import { withHeddle } from '@heddle/next/config';

// The two settings keep Next from writing files into the project and from asking for upgrades.
export default withHeddle({ agentRules: false, experimental: { agentUpgrade: false } });

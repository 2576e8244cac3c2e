// Aspects need nothing here.
module.exports = {
  // For "use cache".
  cacheComponents: true,
  partialPrefetching: true,
  // Keeps a build from asking the network for newer versions.
  experimental: { agentUpgrade: false },
};

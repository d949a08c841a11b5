import { fileURLToPath } from 'node:url';

export const DOWNLOADS = fileURLToPath(new URL('../../test-results/downloads', import.meta.url));

/** Each launch has a new profile, which is to talk to nothing but the test's own host. */
const QUIET = {
  'app.normandy.enabled': false,
  'app.update.enabled': false,
  'browser.region.update.enabled': false,
  'browser.region.network.url': '',
  'datareporting.healthreport.documentServerURI': '',
  'dom.push.connection.enabled': false,
  'extensions.blocklist.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.webservice.discoverURL': '',
  'network.captive-portal-service.enabled': false,
  'network.dns.disabled': true,
  'network.sntp.pools': '',
  'network.trr.mode': 5,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.enabled': false,
  'toolkit.telemetry.server': '',
};

/**
 * Playwright drives a stock Firefox by WebDriver BiDi. From 1.65 on it sends a command that ESR 153 does not know, so
 * package.json pins its version.
 */
export const firefox = {
  browserName: 'firefox',
  channel: 'moz-firefox',
  // Without a display it has no WebGL. On a server, use `xvfb-run`.
  headless: false,
  actionTimeout: 20_000,
  launchOptions: {
    executablePath: process.env.MOLSCAPE_FIREFOX ?? '/usr/bin/firefox-esr',
    firefoxUserPrefs: QUIET,
    downloadsPath: DOWNLOADS,
  },
};

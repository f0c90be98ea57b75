// The public members of the libraries' `Interface`. A test compares them with the real libraries.

import type { CodeLanguage } from './facts';

interface Members {
  readonly methods: ReadonlySet<string>;
  readonly attributes: ReadonlySet<string>;
}

const setOf = (names: string): ReadonlySet<string> => new Set(names.trim().split(/\s+/));

/** Those of `udi_interface` 3.4.7, and of `polyinterface-v3` 3.0.20, which has all of `polyinterface`'s for Node.js. */
export const INTERFACE_MEMBERS: Readonly<Record<CodeLanguage, Members>> = {
  python: {
    methods: setOf(`
      addLogLevel addNode addNoticeTemp bonjour checkProfile customResponse customResponseError db_getNodeDrivers
      delNode getConfig getJsonProfile getLogLevel getMarkDownData getNetworkInterface getNode getNodeNameFromDb
      getNodes getNodesFromDb getValidAddress getValidName installprofile isAddressValid isConnected isNameValid nodes
      pg3MinimumVersion ready renameNode restart runForever saveTypedParams send send_thread setController
      setCustomParamsDoc setLogLevel setLogList setPoll start stop subscribe supports_feature udm_alert unsubscribe
      updateJsonProfile updateProfile webhookResponse webhookStart`),
    attributes: setOf(`
      ADDNODEDONE BONJOUR CONFIG CONFIGDONE CUSTOMDATA CUSTOMNS CUSTOMPARAMS CUSTOMPARAMSDOC CUSTOMREQUEST
      CUSTOMTYPEDDATA CUSTOMTYPEDPARAMS CUSTOM_CONFIG_DOCS_FILE_NAME DELETE DELNODEDONE DISCOVER ISY LOGLEVEL NOTICES
      NSINFO Notices OAUTH POLL PROFILE SERVER_JSON_FILE_NAME START STARTDONE STOP UPDATEPROFILEDONE WEBHOOK config
      connected currentLogLevel custom_params_docs_file_sent custom_params_pending_docs id inQueue isInitialConfig
      isyVersion loop network_interface nodes_internal ns_config pg3Version pg3init polyglotConnected prefix profileNum
      send_lock send_queue serverdata sslContext subscribed topicInput useSecure username using_mosquitto uuid`),
  },
  javascript: {
    methods: setOf(`
      ISY addCustomData addCustomParams addNode addNotice addNoticeTemp delNode getConfig getCustomData getCustomParam
      getCustomParams getNode getNodes getNotices getTypedData isConnected noticeExists ready removeCustomData
      removeCustomParams removeNotice removeNoticesAll restart saveCustomData saveCustomParams saveTypedParams
      sendMessage sendMessageAsync setCustomParamsDoc setLogLevel start stop updateProfile
      addListener emit eventNames getMaxListeners listenerCount listeners off on once prependListener
      prependOnceListener rawListeners removeAllListeners removeListener setMaxListeners`),
    attributes: setOf('id isCloud'),
  },
};

/** What every node has from the libraries' `Node`, and could subscribe. */
export const NODE_METHODS: Readonly<Record<CodeLanguage, ReadonlySet<string>>> = {
  python: setOf(`
    getDriver query rename reportCmd reportDriver reportDrivers runCmd setDriver start status toJSON updateDrivers`),
  javascript: setOf(`
    convertValue delNode getDriver query reportCmd reportDriver reportDrivers runCmd setDriver status`),
};

const NOTICES = 'poly.Notices';
const CUSTOM_PARAMS = 'Custom(poly, "customparams")';

/** Members of Polyglot 2's Python interface and controller, with what takes their place. */
export const POLYGLOT_2_MEMBERS: ReadonlyMap<string, string> = new Map([
  ['Controller', 'udi_interface.Node'],
  ['addCustomParam', CUSTOM_PARAMS],
  ['addNotice', NOTICES],
  ['add_custom_config_docs', 'poly.setCustomParamsDoc'],
  ['check_profile', 'poly.checkProfile'],
  ['getCustomParam', CUSTOM_PARAMS],
  ['getNotices', NOTICES],
  ['get_md_file_data', 'poly.getMarkDownData'],
  ['get_network_interface', 'poly.getNetworkInterface'],
  ['get_server_data', 'poly.serverdata'],
  ['onConfig', 'poly.subscribe'],
  ['onStop', 'poly.subscribe'],
  ['removeCustomParam', CUSTOM_PARAMS],
  ['removeNotice', NOTICES],
  ['removeNoticesAll', NOTICES],
  ['saveCustomData', 'Custom(poly, "customdata")'],
  ['saveCustomParams', CUSTOM_PARAMS],
  ['save_typed_params', 'Custom(poly, "customtypedparams")'],
  ['send_custom_config_docs', 'poly.setCustomParamsDoc'],
]);

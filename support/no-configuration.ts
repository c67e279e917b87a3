/** Environment variables under which lisc finds no configuration, so that a run is the same for whoever starts it. */
export const NO_CONFIGURATION = { XDG_CONFIG_DIRS: "/dev/null", XDG_CONFIG_HOME: "/dev/null", LISC_CONFIG: "" };

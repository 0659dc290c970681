package org.monkeyc.diag.catalogue;

/** About the data files and settings that are packed with a game. */
public enum GameMessage implements Message {
    LEFT_OUT_BY_FILTERS("no file filter matches {0}; left out of the game"),
    ADD_A_FILTER("to pack such files, add #BINARY_FILES+=\"{0}\"; to leave them out quietly, add \"!{1}\" instead"),
    SOUND_REPLACED("cannot decode {0}; the Ogg, WAV or MP3 file of the same name will play instead"),
    SOUND_UNPLAYABLE("cannot decode {0}; the game will run without that sound"),
    ADD_A_TWIN(
            "save a copy as Ogg Vorbis, WAV or MP3 under the same name, and it will play with no change to the code"),
    UNREADABLE_DATA("cannot read the data at {0}"),
    UNPACKABLE_NAME("a data file's name cannot hold a line break or a backslash; {0} is left out of the game"),
    SAME_PACKED_NAME("{0} replaces {1} in the game, because an imported file is packed under its bare name"),
    SETTING_IS_NO_NUMBER("{0} must be a whole number, not '{1}'"),
    SETTING_IS_NO_FLAG("{0} must be True or False, not '{1}'");

    private final String template;

    GameMessage(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}

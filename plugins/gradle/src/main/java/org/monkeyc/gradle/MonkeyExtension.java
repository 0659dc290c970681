package org.monkeyc.gradle;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.api.Choices;
import org.monkeyc.api.Compilation;

/** The block {@code monkey} of a build script. Its properties are plain ones, which every version of Gradle takes. */
public class MonkeyExtension {
    private File mainFile;
    private List<Object> modulePath = new ArrayList<>();
    private Map<String, Object> defines = new LinkedHashMap<>();
    private String config = "release";
    private @Nullable String like;
    private boolean pedantic;
    private boolean lenient;
    private boolean forgiving;
    private List<String> platforms = new ArrayList<>();

    public MonkeyExtension(File mainFile) {
        this.mainFile = mainFile;
    }

    /** The main file. By default it is {@code src/main/monkey/main.monkey}. */
    public File getMainFile() {
        return mainFile;
    }

    public void setMainFile(File mainFile) {
        this.mainFile = mainFile;
    }

    /** Further folders, jars and zips of modules. */
    public List<Object> getModulePath() {
        return modulePath;
    }

    public void setModulePath(List<Object> modulePath) {
        this.modulePath = modulePath;
    }

    /** Config variables. */
    public Map<String, Object> getDefines() {
        return defines;
    }

    public void setDefines(Map<String, Object> defines) {
        this.defines = defines;
    }

    /** Either release or debug. */
    public String getConfig() {
        return config;
    }

    public void setConfig(String config) {
        this.config = config;
    }

    /** The target, such as glfw, that decides each #If chain which tests TARGET and never names jvm. */
    public @Nullable String getLike() {
        return like;
    }

    public void setLike(@Nullable String like) {
        this.like = like;
    }

    /** Holds the program to the manual's letter, and makes faults in unreached code errors. */
    public boolean isPedantic() {
        return pedantic;
    }

    public void setPedantic(boolean pedantic) {
        this.pedantic = pedantic;
    }

    /** Makes a missing native file a warning. */
    public boolean isLenient() {
        return lenient;
    }

    public void setLenient(boolean lenient) {
        this.lenient = lenient;
    }

    /** Has an access outside an array, string or DataBuffer warn, and not stop the program. */
    public boolean isForgiving() {
        return forgiving;
    }

    public void setForgiving(boolean forgiving) {
        this.forgiving = forgiving;
    }

    /** The systems whose native libraries a game carries. By default, all. */
    public List<String> getPlatforms() {
        return platforms;
    }

    public void setPlatforms(List<String> platforms) {
        this.platforms = platforms;
    }

    /** Has all the options but the module path, whose entries only a project can resolve. */
    Compilation compilation() {
        Compilation compilation = Compilation.of(mainFile.toPath())
                .config(config)
                .pedantic(pedantic)
                .lenient(lenient)
                .forgiving(forgiving);
        defines.forEach((name, value) -> compilation.define(name, String.valueOf(value)));
        platforms.forEach(compilation::platform);
        return like == null ? compilation : compilation.like(like);
    }

    /** Differs whenever {@link #compilation} does. */
    String describe() {
        return Arrays.asList(
                        Choices.version(), mainFile, defines, config, like, pedantic, lenient, forgiving, platforms)
                .toString();
    }
}

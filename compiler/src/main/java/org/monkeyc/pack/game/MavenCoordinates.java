package org.monkeyc.pack.game;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** What a Maven project calls itself. It is read from the POM, so that every way of building the project agrees. */
final class MavenCoordinates {
    private static final Path SOURCES = Path.of("src", "main", "monkey");

    private MavenCoordinates() {}

    /** The POM of the project that has this main file in its standard place, if there is one. */
    static @Nullable Path pomOf(Path main) {
        for (Path folder = main.getParent(); folder != null; folder = folder.getParent()) {
            if (folder.endsWith(SOURCES)) {
                Path pom = folder.resolve("../../../pom.xml").normalize();
                return Files.isRegularFile(pom) ? pom : null;
            }
        }
        return null;
    }

    /** The group and the artifact as they are written; empty if the POM does not give them. */
    static List<String> read(Path pom) {
        try (InputStream in = Files.newInputStream(pom)) {
            Map<String, String> ids = readIds(in);
            String group = ids.getOrDefault("/project/groupId", ids.get("/project/parent/groupId"));
            String artifact = ids.get("/project/artifactId");
            return group == null || artifact == null ? List.of() : List.of(group, artifact);
        } catch (IOException | XMLStreamException noProject) {
            return List.of();
        }
    }

    /** The text of each groupId and artifactId, by its path of elements. */
    private static Map<String, String> readIds(InputStream in) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLStreamReader xml = factory.createXMLStreamReader(in);
        Map<String, String> ids = new HashMap<>();
        String path = "";
        while (xml.hasNext()) {
            xml.next();
            if (xml.isStartElement()) {
                String name = xml.getLocalName();
                if (name.equals("groupId") || name.equals("artifactId")) {
                    ids.put(path + "/" + name, xml.getElementText().strip());
                } else {
                    path += "/" + name;
                }
            } else if (xml.isEndElement()) {
                path = path.substring(0, path.lastIndexOf('/'));
            }
        }
        return ids;
    }
}

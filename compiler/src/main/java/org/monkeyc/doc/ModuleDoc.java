package org.monkeyc.doc;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.monkeyc.monkey.load.Module;
import org.monkeyc.monkey.tree.DeclTree;

/**
 * What one module offers, as the compiler's own parser sees it.
 *
 * @param path the path that imports it
 * @param passesOn the modules that it imports publicly
 * @param members in source order, each class before its own
 */
public record ModuleDoc(String path, Comment comment, Dialects dialects, List<String> passesOn, List<Member> members) {

    public static ModuleDoc of(Module module) {
        List<Member> members = new ArrayList<>();
        collect(module.tree().declarations(), null, new Heads(module), new Comments(module.file()), members);
        List<String> passesOn = module.imports().stream()
                .filter(Module.Import::isPublic)
                .map(it -> it.module().path())
                .distinct()
                .toList();
        return new ModuleDoc(module.path(), new Comments(module.file()).opening(), Dialects.BOTH, passesOn, members);
    }

    /** Joins two readings of one file, and marks what only one of them has. */
    public static ModuleDoc merge(ModuleDoc monkey, ModuleDoc cerberus) {
        Map<Integer, Member> members = new TreeMap<>();
        monkey.members.forEach(it -> members.put(it.offset(), it.in(Dialects.MONKEY)));
        cerberus.members.forEach(it -> members.merge(it.offset(), it.in(Dialects.CERBERUS), (first, second) -> it));
        List<String> passesOn = Stream.concat(monkey.passesOn.stream(), cerberus.passesOn.stream())
                .distinct()
                .toList();
        return new ModuleDoc(monkey.path, monkey.comment, Dialects.BOTH, passesOn, List.copyOf(members.values()));
    }

    String packageName() {
        return path.replaceFirst("(?<=.)\\..*", "");
    }

    private static void collect(
            List<DeclTree> trees,
            DeclTree.@Nullable Class owner,
            Heads heads,
            Comments comments,
            List<Member> members) {
        for (DeclTree tree : trees) {
            if (tree.modifiers().access() == DeclTree.Access.PRIVATE) {
                continue;
            }
            Heads.Head head = heads.of(tree);
            Comment above = comments.above(head.start());
            Comment comment = above.isEmpty() ? comments.after(head.end()) : above;
            members.add(new Member(tree, owner, Dialects.BOTH, head.start(), head.text(), comment));
            if (tree instanceof DeclTree.Class type) {
                collect(type.members(), type, heads, comments, members);
            }
        }
    }
}

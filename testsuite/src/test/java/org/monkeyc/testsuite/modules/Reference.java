package org.monkeyc.testsuite.modules;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.monkeyc.monkey.tree.DeclTree;

/** Writes the module reference from the modules' doc comments: one Markdown page for each package. */
final class Reference {
    private static final String NOTICE = "<!-- Generated from the modules' doc comments: see ../modules.md. -->\n\n";

    private Reference() {}

    /** The pages, by file name. */
    static Map<String, String> pages(List<StandardModule> modules) {
        Map<String, String> pages = new TreeMap<>();
        for (StandardModule module : modules) {
            if (!module.members().isEmpty() || !module.passesOn().isEmpty() || !module.isAvailable()) {
                String name = module.packageName();
                pages.putIfAbsent(name + ".md", NOTICE + "# The package " + name + "\n");
                pages.merge(name + ".md", section(module), String::concat);
            }
        }
        return pages;
    }

    private static String section(StandardModule module) {
        StringBuilder text = new StringBuilder("\n## " + module.path() + "\n\n");
        text.append(module.isCerberusOnly() ? "*Cerberus X only.* " : "");
        text.append(prose(module.comment())).append('\n');
        if (!module.passesOn().isEmpty()) {
            text.append(module.passesOn().stream().collect(Collectors.joining("`, `", "\nAlso imports `", "`.\n")));
        }
        List<Member> atTop =
                module.members().stream().filter(it -> it.owner() == null).toList();
        text.append(table(module, atTop.stream().filter(it -> !isType(it)).toList()));
        for (Member type : atTop.stream().filter(Reference::isType).toList()) {
            text.append("\n### " + type.name() + "\n\n`" + type.signature() + "`\n\n");
            text.append(description(module, type)).append('\n');
            text.append(table(module, membersOf(module, type)));
        }
        return text.toString();
    }

    private static boolean isType(Member member) {
        return member.tree() instanceof DeclTree.Class;
    }

    private static List<Member> membersOf(StandardModule module, Member type) {
        return module.members().stream()
                .filter(it -> it.owner() != null && it.owner().name().span().start() == type.offset())
                .toList();
    }

    private static String table(StandardModule module, List<Member> members) {
        StringBuilder rows = new StringBuilder(members.isEmpty() ? "" : "\n| Declaration | Meaning |\n|---|---|\n");
        int lastLine = -1;
        for (Member member : members) {
            if (member.firstLine() != lastLine) {
                rows.append("| `" + cell(member.signature()) + "` | " + cell(description(module, member)) + " |\n");
            }
            lastLine = member.firstLine();
        }
        return rows.toString();
    }

    private static String description(StandardModule module, Member member) {
        String dialect =
                switch (module.isCerberusOnly() ? Member.Dialects.BOTH : member.dialects()) {
                    case MONKEY -> "*Monkey X only.* ";
                    case CERBERUS -> "*Cerberus X only.* ";
                    case BOTH -> "";
                };
        boolean isProtected = member.tree().modifiers().access() == DeclTree.Access.PROTECTED;
        return dialect + (isProtected ? "*Protected.* " : "") + prose(member.comment());
    }

    private static String prose(String comment) {
        return comment.replace("<", "&lt;").replace("*", "\\*").replace("__", "\\_\\_");
    }

    private static String cell(String text) {
        return text.replace("|", "\\|");
    }
}

package org.monkeyc.doc;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.monkeyc.monkey.tree.DeclTree;

/** Lays a reference out in Markdown, with one page for each package. */
public final class Reference {
    private static final Pattern CODE_SPAN = Pattern.compile("(?<!`)`[^`]+`(?!`)");

    private Reference() {}

    /** The pages, by file name. Each begins with the notice. */
    public static Map<String, String> pages(List<ModuleDoc> modules, String notice) {
        Map<String, String> pages = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (ModuleDoc module : modules) {
            String name = module.packageName();
            pages.putIfAbsent(name + ".md", notice + "# The package " + prose(name) + "\n");
            pages.merge(name + ".md", section(module), String::concat);
        }
        return pages;
    }

    /** A page that leads to those of {@link #pages}. */
    static String index(String title, List<ModuleDoc> modules) {
        StringBuilder text = new StringBuilder("# " + prose(title) + "\n\n| Module | Meaning |\n|---|---|\n");
        for (ModuleDoc module : modules) {
            String link = "[" + code(module.path()) + "](<" + module.packageName() + ".md>)";
            text.append("| " + cell(link) + " | " + cell(prose(module.comment().text())) + " |\n");
        }
        return text.toString();
    }

    private static String section(ModuleDoc module) {
        StringBuilder text = new StringBuilder("\n## " + prose(module.path()) + "\n\n");
        text.append(module.dialects().remark + prose(module.comment().text()) + "\n");
        text.append(examples(module.comment()));
        if (!module.passesOn().isEmpty()) {
            text.append(module.passesOn().stream()
                    .map(Reference::code)
                    .collect(Collectors.joining(", ", "\nAlso imports ", ".\n")));
        }
        List<Member> atTop =
                module.members().stream().filter(it -> it.owner() == null).toList();
        text.append(table(atTop.stream().filter(it -> !isType(it)).toList()));
        for (Member type : atTop.stream().filter(Reference::isType).toList()) {
            text.append("\n### " + prose(type.name()) + "\n\n" + code(type.signature()) + "\n\n");
            text.append(description(type)).append('\n').append(examples(type.comment()));
            text.append(table(membersOf(module, type)));
        }
        return text.toString();
    }

    private static boolean isType(Member member) {
        return member.tree() instanceof DeclTree.Class;
    }

    private static List<Member> membersOf(ModuleDoc module, Member type) {
        return module.members().stream()
                .filter(it -> it.owner() != null && it.owner().name().span().start() == type.offset())
                .toList();
    }

    /** A cell cannot hold lines of code, so the members' examples follow the table. */
    private static String table(List<Member> members) {
        StringBuilder rows = new StringBuilder(members.isEmpty() ? "" : "\n| Declaration | Meaning |\n|---|---|\n");
        StringBuilder examples = new StringBuilder();
        int lastStatement = -1;
        for (Member member : members) {
            if (member.statement() != lastStatement) {
                rows.append("| " + cell(code(member.signature())) + " | " + cell(description(member)) + " |\n");
                if (!member.comment().examples().isEmpty()) {
                    examples.append("\n#### Example of " + prose(member.name()) + "\n" + examples(member.comment()));
                }
            }
            lastStatement = member.statement();
        }
        return rows.append(examples).toString();
    }

    /** A comment's examples as blocks of code, each after a blank line. */
    public static String examples(Comment comment) {
        StringBuilder text = new StringBuilder();
        for (String example : comment.examples()) {
            String fence = fence("```", example);
            text.append("\n" + fence + "monkey\n" + example + "\n" + fence + "\n");
        }
        return text.toString();
    }

    private static String description(Member member) {
        boolean isProtected = member.tree().modifiers().access() == DeclTree.Access.PROTECTED;
        return member.dialects().remark
                + (isProtected ? "*Protected.* " : "")
                + prose(member.comment().text());
    }

    /** Backquotes keep their meaning. Nothing else may become a tag, a link, a heading or emphasis. */
    private static String prose(String comment) {
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (MatchResult span : CODE_SPAN.matcher(comment).results().toList()) {
            text.append(plain(comment.substring(done, span.start()))).append(span.group());
            done = span.end();
        }
        return (text + plain(comment.substring(done))).replaceFirst("^(#|>|- |~~~)", "\\\\$1");
    }

    private static String plain(String text) {
        return text.replace("\\", "\\\\")
                .replace("`", "\\`")
                .replace("<", "&lt;")
                .replace("*", "\\*")
                .replace("__", "\\_\\_")
                .replaceAll("](?=[(:])", "]\\\\");
    }

    private static String code(String text) {
        String fence = fence("`", text);
        return fence + text + fence;
    }

    /** Enough backquotes that nothing in the text can close them. */
    private static String fence(String shortest, String text) {
        String fence = shortest;
        while (text.contains(fence)) {
            fence += "`";
        }
        return fence;
    }

    private static String cell(String text) {
        return text.replace("|", "\\|");
    }
}

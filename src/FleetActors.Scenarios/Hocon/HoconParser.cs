namespace FleetActors.Scenarios;

/// <summary>
/// HOCON without includes and substitutions. Akka's parser will not do for users' files: it has no line numbers,
/// accepts an unclosed brace and drops everything after a stray one.
/// </summary>
internal sealed class HoconParser(HoconScanner scanner)
{
    public static HoconObject Parse(string text, Source source) => new HoconParser(new HoconScanner(text, source)).Document();

    private HoconObject Document()
    {
        scanner.SkipBlankLines();
        var start = scanner.Here;
        var root = new HoconObject(start, Sequence(scanner.Take('{') ? '}' : HoconScanner.End, () => Field(0)));
        scanner.SkipBlankLines();
        return scanner.AtEnd ? root : throw scanner.Here.Error("there is text after the outermost }. Move it inside.");
    }

    private (string, HoconValue) Field(int depth)
    {
        var start = scanner.Here;
        var name = scanner.Name();
        scanner.SkipBlanks();
        if (name == "include" || scanner.Sees("+="))
        {
            throw start.Error("include and += are not supported. Write the keys in this file, or pass them with --set.");
        }

        if (name == "")
        {
            throw start.Error($"expected a key, but found {Words.Quote(scanner.Next.ToString())}. Write key = value.");
        }

        scanner.SkipBlankLines();
        var assigned = scanner.Take('=') || scanner.Take(':');
        scanner.SkipBlankLines();
        if (!assigned && scanner.Next != '{')
        {
            throw start.Error(char.IsAsciiDigit(name[0])
                ? $"{Words.Quote(name)} is not a key. Write numbers with a decimal point and no commas, as in 0.65 or 2730."
                : $"{Words.Quote(name)} has no value. Write key = value, and put lists in [ ].");
        }

        // A value may start on a later line, but "key =" with the next key below it is a value left out.
        var value = Value(depth, inList: false);
        return value is HoconText && value.At.Line > start.Line && scanner.Next is '=' or '{'
            ? throw start.Error($"{Words.Quote(name)} has no value. Add one, or remove the key.")
            : (name, value);
    }

    /// <summary>Lists that follow each other on a line are one list, and objects one object.</summary>
    private HoconValue Value(int depth, bool inList)
    {
        var start = scanner.Here;
        if (depth > Limits.Nesting)
        {
            throw start.Error($"brackets are nested more than {Limits.Nesting} deep. Check that each is closed.");
        }

        return scanner.Next switch
        {
            '{' => Object(start, Joined('{', '}', () => Field(depth + 1)), inList),
            '[' => new HoconList(start, [.. Joined('[', ']', () => Value(depth + 1, inList: true)).SelectMany(part => part)]),
            _ => Text(start),
        };
    }

    /// <summary>In a list, two objects with the same key are two items with no comma, and HOCON's rule would lose the first.</summary>
    private static HoconObject Object(SourceLine start, List<List<(string Name, HoconValue Value)>> parts, bool inList)
    {
        if (!inList)
        {
            return new HoconObject(start, [.. parts.SelectMany(part => part)]);
        }

        var names = parts.SelectMany(part => part.Select(field => field.Name).Distinct()).ToList();
        return names.Distinct().Count() < names.Count ? throw start.Error("two items have no comma between them. Add it.")
            : new HoconObject(start, [.. parts.SelectMany(part => part).Where(field => field.Value is not HoconNull)]);
    }

    private HoconText Text(SourceLine start)
    {
        var (text, quoted) = scanner.Text();
        return scanner.Sees("${") ? throw start.Error("substitutions (${...}) are not supported. Write the value itself.")
            : (text, quoted) switch
            {
                ("", false) => throw start.Error("a value is missing. Add it, or remove the key or comma before it."),
                ("null", false) => new HoconNull(start),
                _ => new HoconText(start, text),
            };
    }

    private List<List<T>> Joined<T>(char opener, char closer, Func<T> item)
    {
        var parts = new List<List<T>>();
        for (; scanner.Take(opener); scanner.SkipBlanks())
        {
            parts.Add(Sequence(closer, item));
        }

        return parts;
    }

    private List<T> Sequence<T>(char closer, Func<T> item)
    {
        var start = scanner.Here;
        var items = new List<T>();
        for (scanner.SkipBlankLines(); !Closes(closer, start); scanner.SkipBlankLines())
        {
            items.Add(item());
            scanner.SkipBlanks();
            var endsLine = scanner.Next == '\n';
            scanner.SkipBlankLines();
            if (!scanner.Take(',') && !endsLine && scanner.Next is not ('}' or ']' or HoconScanner.End))
            {
                throw scanner.Here.Error($"unexpected {Words.Quote(scanner.Next.ToString())}. Put a comma or a new line " +
                    (closer == ']' ? $"between items, and close the [ of line {start.Line}." : "between settings."));
            }
        }

        return items;
    }

    private bool Closes(char closer, SourceLine start)
    {
        if (closer == HoconScanner.End ? scanner.AtEnd : scanner.Take(closer))
        {
            return true;
        }

        if (scanner.AtEnd)
        {
            throw start.Error($"the {(closer == ']' ? '[' : '{')} here is never closed. Add the {closer}.");
        }

        return scanner.Next is not ('}' or ']') ? false : throw scanner.Here.Error(closer == HoconScanner.End
            ? $"this {scanner.Next} closes nothing. Remove it."
            : $"found {scanner.Next} where the bracket of line {start.Line} needs its {closer}. Add the {closer}.");
    }
}

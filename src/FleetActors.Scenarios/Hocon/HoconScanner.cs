using System.Text;
using System.Text.Json;

namespace FleetActors.Scenarios;

/// <summary>The characters of a HOCON text: blanks, comments, words and strings, with the line they are on.</summary>
internal sealed class HoconScanner(string text, Source source)
{
    public const char End = '\0';

    private const string Triple = "\"\"\"";

    private int position;
    private int line = 1;

    public SourceLine Here => new(source, line);

    public bool AtEnd => position >= text.Length;

    public char Next => AtEnd ? End : text[position];

    private bool AtComment => Next == '#' || Sees("//");

    public bool Sees(string start) => text.AsSpan(position).StartsWith(start);

    public bool Take(char expected)
    {
        if (AtEnd || Next != expected)
        {
            return false;
        }

        line += text[position++] == '\n' ? 1 : 0;
        return true;
    }

    /// <summary>Stops at the end of the line.</summary>
    public void SkipBlanks()
    {
        while (Next != '\n' && IsBlank(Next))
        {
            position++;
        }

        if (AtComment)
        {
            position = text.IndexOf('\n', position) is >= 0 and var end ? end : text.Length;
        }
    }

    public void SkipBlankLines()
    {
        do
        {
            SkipBlanks();
        }
        while (Take('\n'));
    }

    /// <summary>Any part of it may be in quotes.</summary>
    public string Name() => Pieces(c => char.IsWhiteSpace(c) || "=:+{}[],".Contains(c)).Text;

    /// <summary>Unquoted, it may hold spaces and colons, as in 30 seconds or 08:00.</summary>
    public (string Text, bool Quoted) Text() => Pieces(c => "\n={}[],".Contains(c) || Sees("${"));

    /// <summary>Quoted and unquoted pieces as one, with the blanks between them.</summary>
    private (string Text, bool Quoted) Pieces(Func<char, bool> stops)
    {
        var whole = new StringBuilder();
        for (var quoted = false; ; quoted = true)
        {
            var piece = Until(c => c == '"' || stops(c));
            if (Next != '"')
            {
                return (whole.Append(quoted && piece.All(IsBlank) ? "" : piece.TrimEnd()).ToString(), quoted);
            }

            whole.Append(piece).Append(Sees(Triple) ? TripleQuoted() : Quoted());
        }
    }

    /// <summary>It has no escapes, may span lines, and keeps any quotes before its last three.</summary>
    private string TripleQuoted()
    {
        var start = position + Triple.Length;
        var end = text.IndexOf(Triple, start, StringComparison.Ordinal);
        position = end < 0 ? throw Here.Error($"a {Triple} is not closed. Add the closing one.") : end;
        while (Next == '"')
        {
            position++;
        }

        line += text.AsSpan(start..end).Count('\n');
        return text[start..(position - Triple.Length)];
    }

    private static bool IsBlank(char c) => char.IsWhiteSpace(c) || c is '\uFEFF' or '\u200B';

    private string Until(Func<char, bool> stops)
    {
        var start = position;
        while (!AtEnd && !AtComment && !stops(Next))
        {
            position++;
        }

        return text[start..position];
    }

    private string Quoted()
    {
        var start = position++;
        while (!Take('"'))
        {
            if (AtEnd || Next == '\n')
            {
                throw Here.Error("a quote is not closed. Add the closing \" on the same line.");
            }

            position += Sees("\\\"") || Sees(@"\\") ? 2 : 1;
        }

        try
        {
            using var json = JsonDocument.Parse(text.AsMemory(start..position));
            return json.RootElement.GetString()!;
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException or ArgumentException)
        {
            throw Here.Error($"{Words.Quote(text[start..position])} has a tab or a bad escape. In a path, write / for each \\.");
        }
    }
}

using System.Buffers;
using System.Text;

namespace FleetActors.Scenarios;

/// <summary>Text that looks the same and is written differently. The tables are our own, so that no result depends on ICU.</summary>
internal static class Letters
{
    /// <summary>Each combining accent, with pairs of a plain and an accented capital.</summary>
    private static readonly (char Accent, string Pairs)[] Accents =
    [
        ('\u0300', "AÀEÈIÌOÒUÙ"), ('\u0301', "AÁEÉIÍOÓUÚYÝCĆNŃSŚZŹΑΆΕΈΗΉΙΊΟΌΥΎΩΏ"), ('\u0302', "AÂEÊIÎOÔUÛ"), ('\u0303', "AÃNÑOÕ"),
        ('\u0306', "AĂGĞИЙ"), ('\u0307', "ZŻ"), ('\u0308', "AÄEËIÏOÖUÜYŸЕЁ"), ('\u030A', "AÅUŮ"), ('\u030B', "OŐUŰ"),
        ('\u030C', "CČDĎEĚNŇRŘSŠTŤZŽ"), ('\u0326', "SȘTȚ"), ('\u0327', "CÇSŞTŢ"), ('\u0328', "AĄEĘ"),
        ('\u3099', "カガキギクグケゲコゴサザシジスズセゼソゾタダチヂツヅテデトドハバヒビフブヘベホボウヴ"), ('\u309A', "ハパヒピフプヘペホポ"),
    ];

    private static readonly (char Plain, char Accent, char Accented)[] Accented =
        [.. Accents.SelectMany(row => row.Pairs.Chunk(2).Select(pair => (pair[0], row.Accent, pair[1])))];

    private static readonly Dictionary<(char, char), char> Composed = Accented
        .SelectMany(one => new[] { one, (char.ToLowerInvariant(one.Plain), one.Accent, char.ToLowerInvariant(one.Accented)) })
        .Distinct().ToDictionary(one => (one.Item1, one.Item2), one => one.Item3);

    private static readonly Dictionary<char, char> Plain = Accented.Select(one => (one.Accented, one.Plain))
        .Concat([('Ø', 'O'), ('Ł', 'L'), ('İ', 'I'), ('ı', 'I'), ('º', 'O'), ('ß', 'S')]).ToDictionary();

    private const string Spaces = "\u00A0\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u202F\u205F\u3000";
    private const string Hyphens = "\u2010\u2011";
    private const string Unseen = "\u00AD\u200B\u200E\u200F\u202A\u202B\u202C\u202D\u202E\u2060\uFEFF";

    private static readonly SearchValues<char> Untidy =
        SearchValues.Create(Spaces + Hyphens + Unseen + string.Concat(Accents.Select(row => row.Accent)));

    /// <summary>With plain spaces and hyphens, no unseen characters, and each accent joined to its letter.</summary>
    public static string Tidy(string text)
    {
        if (!text.AsSpan().ContainsAny(Untidy))
        {
            return text;
        }

        var tidy = new StringBuilder(text.Length);
        foreach (var letter in text)
        {
            if (!Untidy.Contains(letter))
            {
                tidy.Append(letter);
            }
            else if (tidy.Length > 0 && Composed.TryGetValue((tidy[^1], letter), out var accented))
            {
                tidy[^1] = accented;
            }
            else if (!Unseen.Contains(letter))
            {
                tidy.Append(Spaces.Contains(letter) ? ' ' : Hyphens.Contains(letter) ? '-' : letter);
            }
        }

        return tidy.ToString();
    }

    /// <summary>The letters and digits alone, in capitals and with no accents.</summary>
    public static string Fold(string text) => string.Concat(text.Select(Narrow).Where(char.IsLetterOrDigit)
        .Select(char.ToUpperInvariant).Select(letter => Plain.GetValueOrDefault(letter, letter)));

    /// <summary>East Asian text has a full-width form of each ASCII character.</summary>
    public static char Narrow(char letter) => letter is >= '！' and <= '～' ? (char)(letter - '！' + '!') : letter;
}

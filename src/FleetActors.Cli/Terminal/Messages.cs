using System.Text.RegularExpressions;

namespace FleetActors.Cli;

/// <summary>Whatever is not a result goes to standard error.</summary>
internal static partial class Messages
{
    /// <summary>Messages quote users' text, whose control characters a terminal would obey.</summary>
    public static void Say(string message)
    {
        foreach (var line in Password().Replace(message, "***").ReplaceLineEndings("\n").Split('\n'))
        {
            Console.Error.WriteLine(Words.Plain(line));
        }
    }

    public static void Say(IEnumerable<string> messages)
    {
        foreach (var message in messages)
        {
            Say(message);
        }
    }

    /// <summary>A connection string in the wrong place on a command line is quoted like any other mistake.</summary>
    [GeneratedRegex(@"(?<=(password|\bpwd|\bpsw)\s*=).*|(?<=postgres(ql)?://[^:/\s]*:).*", RegexOptions.IgnoreCase)]
    private static partial Regex Password();
}

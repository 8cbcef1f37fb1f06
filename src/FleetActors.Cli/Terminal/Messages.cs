namespace FleetActors.Cli;

/// <summary>Whatever is not a result goes to standard error.</summary>
internal static class Messages
{
    /// <summary>Messages quote users' text, whose control characters a terminal would obey.</summary>
    public static void Say(string message)
    {
        foreach (var line in message.ReplaceLineEndings("\n").Split('\n'))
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
}

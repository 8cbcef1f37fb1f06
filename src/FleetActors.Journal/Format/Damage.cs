using System.Diagnostics.CodeAnalysis;

namespace FleetActors.Journal;

/// <summary>Stored bytes that no writer gives.</summary>
internal static class Damage
{
    public static void Unless([DoesNotReturnIf(false)] bool sound, string problem)
    {
        if (!sound)
        {
            throw new InvalidDataException(problem);
        }
    }

    /// <summary>How a fold fails on events that contradict each other, such as the move of a robot that was never deployed.</summary>
    public static bool Shows(Exception failure) =>
        failure is InvariantException or IndexOutOfRangeException or KeyNotFoundException or ArgumentException;
}

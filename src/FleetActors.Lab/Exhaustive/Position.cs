using System.Runtime.InteropServices;

namespace FleetActors.Lab;

/// <summary>A letter to deliver next, by its place among those under way.</summary>
/// <param name="Bin">For an arrival, the bin that it asks for.</param>
internal readonly record struct Choice(int Place, BinId Bin = default);

/// <summary>One state of the whole warehouse, which is every entity's state and the letters under way, and the moves from it.</summary>
internal sealed class Position(Machines machines, bool reordersSignals)
{
    /// <summary>A job on the largest grid that is searched takes a few hundred.</summary>
    private const int MostDeliveriesInAMove = 10_000;

    private readonly int[] entities = new int[machines.Initial.Length];
    private readonly List<Envelope> letters = [];
    private readonly List<int> packed = [];

    /// <summary>If set, gathers what happens.</summary>
    public List<SimEvent>? Events { get; init; }

    /// <summary>No more requests need come, and a check after the duration does nothing, so a quiet warehouse must be done.</summary>
    public bool IsStuck => letters.TrueForAll(letter => letter.Message is Arrival or Check) && !machines.Finishes(entities[0]);

    public Flaw? Open()
    {
        Load(machines.Initial);
        letters.Add(machines.Mail.Seal(World.FirstMessage));
        return Move(new Choice(0));
    }

    public void Load(int[] state)
    {
        state.AsSpan(0, entities.Length).CopyTo(entities);
        letters.Clear();
        foreach (var number in state.AsSpan(entities.Length))
        {
            letters.Add(machines.Mail[number]);
        }
    }

    /// <summary>Valid until the next call.</summary>
    public ReadOnlySpan<int> Pack()
    {
        packed.Clear();
        packed.AddRange(entities);
        foreach (var letter in letters)
        {
            packed.Add(letter.Number);
        }

        return CollectionsMarshal.AsSpan(packed);
    }

    public void ListChoices(List<Choice> choices)
    {
        choices.Clear();
        for (var place = 0; place < letters.Count; place++)
        {
            if (letters[place].Message is Arrival)
            {
                for (var bin = 1; bin <= machines.World.Scenario.Bins.Count; bin++)
                {
                    choices.Add(new Choice(place, new BinId(bin)));
                }
            }
            else if (LeadsItsLane(place))
            {
                choices.Add(new Choice(place));
            }
        }
    }

    /// <summary>Delivers the chosen letter, and then every letter that leaves no choice.</summary>
    public Flaw? Move(Choice choice)
    {
        for (var deliveries = 0; choice.Place >= 0; choice = new Choice(NextForced()))
        {
            if (Deliver(choice) is { } error)
            {
                return new Flaw(FlawKind.BrokenRule, error);
            }

            if (++deliveries > MostDeliveriesInAMove)
            {
                return new Flaw(FlawKind.Livelock, "Livelock: messages answer each other without end.");
            }
        }

        SortByLane();
        return null;
    }

    private string? Deliver(Choice choice)
    {
        var letter = letters[choice.Place];
        var reaction = machines.React(entities[letter.Receiver], letter, choice.Bin);
        letters.RemoveAt(choice.Place);
        letters.AddRange(reaction.Letters);
        entities[letter.Receiver] = reaction.State;
        Events?.AddRange(reaction.Events);
        return reaction.Error;
    }

    private int NextForced()
    {
        for (var place = 0; place < letters.Count; place++)
        {
            if (IsForced(letters[place]) && LeadsItsLane(place))
            {
                return place;
            }
        }

        return -1;
    }

    /// <summary>Where signals arrive at once, a robot's step is a choice as soon as anyone else could hear of it.</summary>
    private bool IsForced(Envelope letter) => reordersSignals
        ? letter.IsUncontested
        : letter.IsSignal || (letter.IsUncontested
            && Array.TrueForAll(machines.React(entities[letter.Receiver], letter).Letters, sent => sent.IsUncontested));

    private bool LeadsItsLane(int place)
    {
        for (var earlier = 0; earlier < place; earlier++)
        {
            if (letters[earlier].Lane == letters[place].Lane)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>An insertion sort, because the order within a lane must stay.</summary>
    private void SortByLane()
    {
        for (var next = 1; next < letters.Count; next++)
        {
            for (var i = next; i > 0 && letters[i - 1].Lane > letters[i].Lane; i--)
            {
                (letters[i - 1], letters[i]) = (letters[i], letters[i - 1]);
            }
        }
    }
}

namespace FleetActors.Journal;

/// <summary>The uncompressed start of a row of events: where in the run the row belongs.</summary>
internal readonly record struct EventRange(long FirstIndex, int Count, SimTime FirstTime, SimTime LastTime)
{
    public static EventRange Read(ref ByteReader bytes) =>
        new(bytes.Number(), (int)bytes.Number(), new SimTime(bytes.Number()), new SimTime(bytes.Number()));

    public void WriteTo(ByteWriter bytes)
    {
        bytes.Number(FirstIndex);
        bytes.Number(Count);
        bytes.Number(FirstTime.Micros);
        bytes.Number(LastTime.Micros);
    }
}

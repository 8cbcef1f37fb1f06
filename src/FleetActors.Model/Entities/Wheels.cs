namespace FleetActors.Model;

/// <summary>A robot's trip to the cell of its current step: along x, a turn, then along y.</summary>
internal sealed class Wheels(World world, RobotState state)
{
    private Cell Goal => state.Steps.Current.At;

    private Cell EndOfLeg => state.At.X == Goal.X ? Goal : new Cell(Goal.X, state.At.Y);

    /// <summary>False if the robot is there already.</summary>
    public bool SetOut(Outbox outbox) => BeginLeg(afterTurn: false, outbox);

    /// <summary>True if the trip is over.</summary>
    public bool EndLeg(Outbox outbox)
    {
        outbox.Emit(SimEvent.Moved(state.Robot, state.At, EndOfLeg, state.Since, state.Turned));
        state.At = EndOfLeg;
        return !BeginLeg(afterTurn: true, outbox);
    }

    private bool BeginLeg(bool afterTurn, Outbox outbox)
    {
        if (state.At == Goal)
        {
            return false;
        }

        (state.Since, state.Turned) = (outbox.Now + (afterTurn ? world.Scenario.Robots.Turn : SimTime.Zero), afterTurn);
        outbox.Remind(state.Since + world.Motion.Leg(state.At, EndOfLeg), Wake.Up);
        return true;
    }
}

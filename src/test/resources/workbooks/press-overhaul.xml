<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<Project xmlns="http://schemas.microsoft.com/project">
  <StartDate>2027-03-01T08:00:00</StartDate>
  <CalendarUID>1</CalendarUID>
  <MinutesPerDay>480</MinutesPerDay>
  <StatusDate>2027-03-02T08:00:00</StatusDate>
  <Calendars>
    <Calendar>
      <UID>1</UID><Name>Standard</Name><IsBaseCalendar>1</IsBaseCalendar><BaseCalendarUID>-1</BaseCalendarUID>
      <WeekDays>
        <WeekDay><DayType>1</DayType><DayWorking>0</DayWorking></WeekDay>
        <WeekDay><DayType>2</DayType><DayWorking>1</DayWorking><WorkingTimes><WorkingTime><FromTime>08:00:00</FromTime><ToTime>12:00:00</ToTime></WorkingTime><WorkingTime><FromTime>13:00:00</FromTime><ToTime>17:00:00</ToTime></WorkingTime></WorkingTimes></WeekDay>
        <WeekDay><DayType>3</DayType><DayWorking>1</DayWorking><WorkingTimes><WorkingTime><FromTime>08:00:00</FromTime><ToTime>12:00:00</ToTime></WorkingTime><WorkingTime><FromTime>13:00:00</FromTime><ToTime>17:00:00</ToTime></WorkingTime></WorkingTimes></WeekDay>
        <WeekDay><DayType>4</DayType><DayWorking>1</DayWorking><WorkingTimes><WorkingTime><FromTime>08:00:00</FromTime><ToTime>12:00:00</ToTime></WorkingTime><WorkingTime><FromTime>13:00:00</FromTime><ToTime>17:00:00</ToTime></WorkingTime></WorkingTimes></WeekDay>
        <WeekDay><DayType>5</DayType><DayWorking>1</DayWorking><WorkingTimes><WorkingTime><FromTime>08:00:00</FromTime><ToTime>12:00:00</ToTime></WorkingTime><WorkingTime><FromTime>13:00:00</FromTime><ToTime>17:00:00</ToTime></WorkingTime></WorkingTimes></WeekDay>
        <WeekDay><DayType>6</DayType><DayWorking>1</DayWorking><WorkingTimes><WorkingTime><FromTime>08:00:00</FromTime><ToTime>12:00:00</ToTime></WorkingTime><WorkingTime><FromTime>13:00:00</FromTime><ToTime>17:00:00</ToTime></WorkingTime></WorkingTimes></WeekDay>
        <WeekDay><DayType>7</DayType><DayWorking>0</DayWorking></WeekDay>
      </WeekDays>
      <Exceptions>
        <Exception><TimePeriod><FromDate>2027-03-06T00:00:00</FromDate><ToDate>2027-03-06T23:59:00</ToDate></TimePeriod><Type>1</Type><DayWorking>1</DayWorking><WorkingTimes><WorkingTime><FromTime>09:00:00</FromTime><ToTime>12:00:00</ToTime></WorkingTime></WorkingTimes></Exception>
        <Exception><TimePeriod><FromDate>2027-03-11T00:00:00</FromDate><ToDate>2027-03-12T23:59:00</ToDate></TimePeriod><Type>1</Type><DayWorking>0</DayWorking></Exception>
      </Exceptions>
    </Calendar>
    <Calendar>
      <UID>2</UID><Name>Night Shift</Name><IsBaseCalendar>1</IsBaseCalendar><BaseCalendarUID>-1</BaseCalendarUID>
      <WeekDays>
        <WeekDay><DayType>1</DayType><DayWorking>0</DayWorking></WeekDay>
        <WeekDay><DayType>2</DayType><DayWorking>1</DayWorking><WorkingTimes><WorkingTime><FromTime>22:00:00</FromTime><ToTime>00:00:00</ToTime></WorkingTime></WorkingTimes></WeekDay>
        <WeekDay><DayType>3</DayType><DayWorking>1</DayWorking><WorkingTimes><WorkingTime><FromTime>22:00:00</FromTime><ToTime>00:00:00</ToTime></WorkingTime></WorkingTimes></WeekDay>
        <WeekDay><DayType>4</DayType><DayWorking>1</DayWorking><WorkingTimes><WorkingTime><FromTime>22:00:00</FromTime><ToTime>00:00:00</ToTime></WorkingTime></WorkingTimes></WeekDay>
        <WeekDay><DayType>5</DayType><DayWorking>1</DayWorking><WorkingTimes><WorkingTime><FromTime>22:00:00</FromTime><ToTime>00:00:00</ToTime></WorkingTime></WorkingTimes></WeekDay>
        <WeekDay><DayType>6</DayType><DayWorking>1</DayWorking><WorkingTimes><WorkingTime><FromTime>22:00:00</FromTime><ToTime>00:00:00</ToTime></WorkingTime></WorkingTimes></WeekDay>
        <WeekDay><DayType>7</DayType><DayWorking>0</DayWorking></WeekDay>
      </WeekDays>
    </Calendar>
    <Calendar><UID>3</UID><Name>Fitters</Name><IsBaseCalendar>0</IsBaseCalendar><BaseCalendarUID>1</BaseCalendarUID></Calendar>
    <Calendar>
      <UID>4</UID><Name>Crane, mobile</Name><IsBaseCalendar>0</IsBaseCalendar><BaseCalendarUID>1</BaseCalendarUID>
      <Exceptions>
        <Exception><TimePeriod><FromDate>2027-03-03T00:00:00</FromDate><ToDate>2027-03-03T23:59:00</ToDate></TimePeriod><Type>1</Type><DayWorking>0</DayWorking></Exception>
      </Exceptions>
    </Calendar>
    <Calendar><UID>5</UID><Name>Night guard</Name><IsBaseCalendar>0</IsBaseCalendar><BaseCalendarUID>2</BaseCalendarUID></Calendar>
  </Calendars>
  <Tasks>
    <Task><UID>0</UID><ID>0</ID><Name>Press overhaul</Name><OutlineLevel>0</OutlineLevel><Summary>1</Summary></Task>
    <Task><UID>11</UID><ID>1</ID><Name>Strip down</Name><OutlineLevel>1</OutlineLevel><Duration>PT32H0M0S</Duration><Summary>1</Summary></Task>
    <Task>
      <UID>12</UID><ID>2</ID><Name>Drain the press</Name><OutlineLevel>2</OutlineLevel>
      <Start>2027-03-01T08:00:00</Start><Duration>PT16H0M0S</Duration><DurationFormat>39</DurationFormat>
      <ActualStart>2027-03-01T08:00:00</ActualStart><RemainingDuration>PT6H0M0S</RemainingDuration>
    </Task>
    <Task>
      <UID>13</UID><ID>3</ID><Name>Lift the ram</Name><OutlineLevel>2</OutlineLevel>
      <Duration>PT8H0M0S</Duration><DurationFormat>7</DurationFormat><RemainingDuration>PT8H0M0S</RemainingDuration>
      <ConstraintType>4</ConstraintType><CalendarUID>-1</CalendarUID><ConstraintDate>2027-03-04T08:00:00</ConstraintDate>
      <PredecessorLink><PredecessorUID>12</PredecessorUID><Type>1</Type><LinkLag>4800</LinkLag><LagFormat>7</LagFormat></PredecessorLink>
    </Task>
    <Task>
      <UID>14</UID><ID>4</ID><Name>Let the grout set</Name><OutlineLevel>1</OutlineLevel>
      <Duration>PT48H0M0S</Duration><DurationFormat>8</DurationFormat>
      <PredecessorLink><PredecessorUID>11</PredecessorUID><Type>1</Type><LinkLag>0</LinkLag></PredecessorLink>
    </Task>
    <Task>
      <UID>15</UID><ID>5</ID><Name>Watch the test run</Name><OutlineLevel>1</OutlineLevel><Duration>PT1H30M0S</Duration>
      <PredecessorLink><PredecessorUID>14</PredecessorUID><Type>3</Type><LinkLag>25</LinkLag><LagFormat>19</LagFormat></PredecessorLink>
    </Task>
    <Task><UID>16</UID><ID>6</ID><IsNull>1</IsNull></Task>
    <Task><UID>17</UID><ID>7</ID><Name>Repaint</Name><Active>0</Active><OutlineLevel>1</OutlineLevel><Duration>PT8H0M0S</Duration></Task>
    <Task>
      <UID>18</UID><ID>8</ID><Name>Hand over</Name><OutlineLevel>1</OutlineLevel><Milestone>1</Milestone><Deadline>2027-03-19T17:00:00</Deadline>
      <PredecessorLink><PredecessorUID>15</PredecessorUID></PredecessorLink>
      <PredecessorLink><PredecessorUID>17</PredecessorUID></PredecessorLink>
    </Task>
  </Tasks>
  <Resources>
    <Resource><UID>0</UID><ID>0</ID><Type>1</Type></Resource>
    <Resource><UID>1</UID><Name>Fitters</Name><Type>1</Type><MaxUnits>2.00</MaxUnits><CalendarUID>3</CalendarUID></Resource>
    <Resource><UID>2</UID><Name>Crane, mobile</Name><Type>1</Type><MaxUnits>1.00</MaxUnits><CalendarUID>4</CalendarUID></Resource>
    <Resource><UID>3</UID><Name>Night guard</Name><Type>1</Type><CalendarUID>5</CalendarUID></Resource>
    <Resource><UID>4</UID><Name>Grease</Name><Type>0</Type></Resource>
  </Resources>
  <Assignments>
    <Assignment><TaskUID>12</TaskUID><ResourceUID>1</ResourceUID><Units>2</Units></Assignment>
    <Assignment><TaskUID>13</TaskUID><ResourceUID>1</ResourceUID><Units>0.5</Units></Assignment>
    <Assignment><TaskUID>13</TaskUID><ResourceUID>2</ResourceUID><Units>1</Units></Assignment>
    <Assignment><TaskUID>13</TaskUID><ResourceUID>4</ResourceUID><Units>3</Units></Assignment>
    <Assignment><TaskUID>14</TaskUID><ResourceUID>-65535</ResourceUID><Units>1</Units></Assignment>
    <Assignment><TaskUID>15</TaskUID><ResourceUID>3</ResourceUID><Units>1</Units></Assignment>
  </Assignments>
</Project>

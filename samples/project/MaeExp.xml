<?xml version="1.0" encoding="utf-8" ?>
<File Version="1.1">
	<Types>
		<Type Name="AlarmBits" Datatype="BDINT" TypeId="BIT">
			<Elements>
				<Type Name="DoorOpen" BitNo="1"/>
				<Type Name="TankEmpty" BitNo="2"/>
				<Type Name="BottleMissing" BitNo="3"/>
				<Type Name="MotorHot" BitNo="4"/>
			</Elements>
		</Type>
		<Type Name="MachineState" Datatype="UDINT" TypeId="ENUM">
			<Elements>
				<Type Name="Stopped" Value="0"/>
				<Type Name="Starting" Value="1"/>
				<Type Name="Running" Value="2"/>
				<Type Name="Faulted" Value="3"/>
			</Elements>
		</Type>
		<Type Name="Version" TypeId="STRUCT" Size="4" Alignment="1">
			<Elements>
				<Type Name="Major" Datatype="USINT" Offset="0"/>
				<Type Name="Minor" Datatype="USINT" Offset="1"/>
				<Type Name="Build" Datatype="UINT" Offset="2"/>
			</Elements>
		</Type>
	</Types>
	<Classes>
		<Class Name="Conveyor" Base="Drive">
			<Servers>
				<Server Name="State" Datatype="MachineState" WriteProtected="true"/>
				<Server Name="SetSpeed" Datatype="DINT" WriteProtected="false"/>
				<Server Name="ActSpeed" Datatype="DINT" WriteProtected="true"/>
				<Server Name="Position" Datatype="DINT" WriteProtected="true"/>
				<Server Name="Pitch" Datatype="DINT" WriteProtected="false"/>
				<Server Name="RampTime" Datatype="UDINT" WriteProtected="false"/>
				<Server Name="Offset" Datatype="INT" WriteProtected="false"/>
			</Servers>
		</Class>
		<Class Name="Drive">
		</Class>
		<Class Name="Filler">
			<Types>
				<Type Name="FillMode" Datatype="UDINT" TypeId="ENUM">
					<Elements>
						<Type Name="ByTime" Value="0"/>
						<Type Name="ByVolume" Value="1"/>
						<Type Name="ByWeight" Value="2"/>
					</Elements>
				</Type>
			</Types>
			<Servers>
				<Server Name="State" Datatype="MachineState" WriteProtected="true"/>
				<Server Name="Mode" Datatype="Filler::FillMode" WriteProtected="false"/>
				<Server Name="Volume" Datatype="REAL" WriteProtected="false"/>
				<Server Name="Temperature" Datatype="REAL" WriteProtected="true"/>
				<Server Name="FillTime" Datatype="UDINT" WriteProtected="false"/>
				<Server Name="Bottles" Datatype="UDINT" WriteProtected="true"/>
				<Server Name="Alarms" Datatype="AlarmBits" WriteProtected="true"/>
				<Server Name="AlarmMask" Datatype="AlarmBits" WriteProtected="false"/>
				<Server Name="Enable" Datatype="BOOL" WriteProtected="false"/>
			</Servers>
			<Objects>
				<Object Name="Recipe" Datatype="StringRAM"/>
				<Object Name="Total" Datatype="Ram"/>
			</Objects>
		</Class>
		<Class Name="IoModule">
			<Servers>
				<Server Name="Firmware" Datatype="Version" WriteProtected="true"/>
				<Server Name="DeviceId" Datatype="HDINT" WriteProtected="true"/>
				<Server Name="Inputs" Datatype="BDINT" WriteProtected="true"/>
				<Server Name="Outputs" Datatype="BDINT" WriteProtected="false"/>
			</Servers>
		</Class>
		<Class Name="Ram">
			<Servers>
				<Server Name="Data" Datatype="DINT" WriteProtected="false"/>
			</Servers>
		</Class>
		<Class Name="String">
			<Servers>
				<Server Name="Data" Datatype="STRING" WriteProtected="false"/>
			</Servers>
		</Class>
		<Class Name="StringRAM">
			<Servers>
				<Server Name="Data" Datatype="STRING" WriteProtected="false"/>
			</Servers>
		</Class>
	</Classes>
	<Objects>
		<Object Name="Belt" Datatype="Conveyor"/>
		<Object Name="Filler" Datatype="Filler"/>
		<Object Name="Io" Datatype="IoModule"/>
		<Object Name="Message" Datatype="String"/>
	</Objects>
	<UnitDefinitions>
		<UnitGrp Name="Length">
			<Units>
				<Unit Name="m" Factor="1" Divisor="1000" Base="mm"/>
				<Unit Name="mm" Factor="1" Divisor="100"/>
			</Units>
		</UnitGrp>
		<UnitGrp Name="Time">
			<Units>
				<Unit Name="ms" Factor="1" Divisor="1"/>
				<Unit Name="s" Factor="1" Divisor="1000" Base="ms"/>
			</Units>
		</UnitGrp>
	</UnitDefinitions>
</File>
